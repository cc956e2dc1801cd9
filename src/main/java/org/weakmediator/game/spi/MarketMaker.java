package org.weakmediator.game.spi;

/** The party that quotes a market's prices. Plans and billboards state its prices and what it can lose. */
public interface MarketMaker {
    /**
     * The liquidity λ: how many more buyers than sellers would move a price by 1, at the slope that the price has when
     * they balance.
     */
    double liquidity();

    /** The same game with another liquidity. */
    SessionGame withLiquidity(double liquidity);

    /** Each security's price, from 0 to 1, given each one's imbalance: its buyers less its sellers. */
    double[] pricesAt(double[] aggregator);

    /** The most that the maker can lose over all securities, whatever is traded and whatever comes true. */
    double makerLossBound();
}
