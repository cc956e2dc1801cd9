package org.weakmediator.session;

/** Consecutive seats that were taken, and the token that holds them. */
public record Seats(String token, int first, int count) {
    @Override
    public String toString() {
        return "Seats[" + first + ", " + count + "]";
    }
}
