package org.weakmediator.game.spi;

/** The party that quotes a market's prices. Plans and billboards state its prices and what it can lose. */
public interface MarketMaker {
    /** λ: the imbalance of buyers over sellers that would move a price by 1, at the slope that it has at balance. */
    double liquidity();

    /** The same game with another λ. */
    SessionGame withLiquidity(double liquidity);

    /** Each security's price, from 0 to 1, at these imbalances. */
    double[] pricesAt(double[] aggregator);

    /** The most that the maker can lose over all securities, whatever is traded and whatever comes true. */
    double makerLossBound();
}
