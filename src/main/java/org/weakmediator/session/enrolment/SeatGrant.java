package org.weakmediator.session.enrolment;

/** Consecutive seats that were taken, and the token that holds them. */
public record SeatGrant(String token, int first, int count) {
    @Override
    public String toString() {
        return "SeatGrant[" + first + ", " + count + "]";
    }
}
