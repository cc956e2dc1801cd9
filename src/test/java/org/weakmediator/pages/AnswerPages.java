package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weakmediator.pages.PagesFixture.answerAll;
import static org.weakmediator.pages.PagesFixture.closeSession;
import static org.weakmediator.pages.PagesFixture.createAndJoin;
import static org.weakmediator.pages.PagesFixture.edit;
import static org.weakmediator.pages.PagesFixture.organiser;
import static org.weakmediator.pages.PagesFixture.pick;
import static org.weakmediator.pages.PagesFixture.player;
import static org.weakmediator.pages.PagesFixture.send;
import static org.weakmediator.pages.PagesFixture.startEmpty;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Tests that the pages send the answers that a player means, and tell her true figures. {@link PagesTest} runs them. */
abstract class AnswerPages {
    @Test
    void amongManyTradesOnlyTheUntickedOneIsRuledOut() {
        edit("""
                {"seats": 50, "mechanism": "bestresponse",
                 "game": {"kind": "market", "securities": ["a", "b", "c", "d"], "liquidity": 100}}""");
        createAndJoin();
        player.see("#send");
        player.shown("#questions input[required]").forEach(box -> box.sendKeys("99"));
        player.click("#report summary");
        player.type("#find-action", "buy-buy-buy-buy");
        player.click("#questions .buttons button");
        player.click("[name='allowed.buy-buy-buy-buy']");
        send();
        assertThat(player.read("#sent", "buy-buy-buy-buy")).containsOnlyOnce("I cannot");

        player.reload();
        player.click("#change");
        send();
        assertThat(player.read("#sent", "buy-buy-buy-buy")).containsOnlyOnce("I cannot");
    }

    @Test
    void aPlayerIsToldOfAnyToleranceAndHerLargestSizeIsAccepted() {
        edit("""
                {"seats": 5000, "mechanism": "presl", "tolerance": 4, "form": {"sensitivityPerWeight": 0.1},
                 "game": {"kind": "congestion", "unit": "minutes", "limits": {"weight": [1, 3], "sensitivity": [0.1, 0.3]},
                          "resources": [{"name": "road", "cost": 0.01}],
                          "actions": [{"name": "car", "uses": {"road": 1}}, {"name": "home", "uses": {}}]}}""");
        createAndJoin();
        player.read("#common-good", "about 4 minutes worse");
        answerAll("3");
    }

    @Test
    void aLimitWithNoCrowdingCostWorksAndSoDoesNotMinding() {
        startEmpty();
        organiser.paste("#seats", "40");
        organiser.paste("#rows", "east\nwest");
        organiser.paste("#load", "30");
        organiser.paste("#busy", "0");
        organiser.paste("#capacity", "30");
        organiser.click("[name=style][value=favourite]");
        organiser.paste("#most", "10");
        organiser.click("#run-trial:enabled");
        organiser.read("#recommendation", "Recommended");
        assertThat(organiser.shown("#plan-error")).isEmpty();
        organiser.paste("#mechanism", "bestresponse");
        organiser.click("#create");

        player.open(organiser.valueOf("#join-link"));
        player.choose("[name=favourite]", "west");
        player.type("[name=mind]", "0");
        send();
        assertThat(player.see("#sent").getText()).containsSubsequence("west", "\n0 minutes");
        closeSession();
        assertThat(player.see("#suggestion").getText()).isEqualTo("west");
        assertThat(player.see("#explanation").getText()).doesNotContain("e-");
    }

    @Test
    void aBoundIsUselessOnlyIfItExceedsThePublishedCrowding() {
        startEmpty();
        assertThat(whyUseless(13, 16).isNull()).isTrue();
        assertThat(whyUseless(17, 16).asString()).endsWith("only about 16.");
        assertThat(whyUseless(25, 90).asString())
                .as("a load that no crowd could make")
                .endsWith("only about 20.");
    }

    @Test
    void aTrialWarnsOfABoundThatPlayersWillSeeCalledUseless() {
        pick("commute");
        organiser.editReplies("if (json.certifiedRegret) { json.certifiedRegret = 1e6; delete json.mostPlayers; }");
        organiser.click("#run-trial");
        assertThat(organiser.read("#recommendation", "Recommended: Private")).contains("called useless");
    }

    private static JsonNode whyUseless(int bound, int load) {
        return organiser.evaluate("bounds.js", """
                module.whyUseless(%d, {plan: {stakes: 20, parameters: {plausibleStakes: 10}},
                  game: {kind: 'congestion', resources: [{name: 'a', cost: 1}], actions: [{name: 'a', uses: {a: 1}}]}},
                  {private: true, aggregator: {a: %d}})""".formatted(bound, load));
    }

    @Test
    void aRouteCountsTheDriverHerselfAndMustBeForHerTrip() {
        startEmpty();
        assertThat(routeCosts("b", "{}")).isEqualTo("[[\"road\",10],[\"lane\",15]]");
        assertThat(routeCosts("b", "{action: 'lane', counted: true}")).isEqualTo("[[\"lane\",9]]");
        assertThat(routeCosts("b", "{action: 'road', counted: true}")).isEqualTo("[[\"road\",10],[\"lane\",15]]");
        assertThat(routeCosts("c", "{action: 'lane', counted: true}")).isEqualTo("[[\"lane|on\",10]]");
    }

    /** The routes shown to a driver of weight 3 from a, each with its cost. The lane has a load of 2. */
    private static String routeCosts(String destination, String hers) {
        return organiser
                .evaluate("kinds/network/routes.js", """
                module.routeOptions(
                  {links: [{name: 'lane', from: 'a', to: 'b', cost: {kind: 'linear', intercept: 5, slope: 2}},
                           {name: 'road', from: 'a', to: 'b', cost: {kind: 'linear', intercept: 10, slope: 0}},
                           {name: 'on', from: 'b', to: 'c', cost: {kind: 'linear', intercept: 1, slope: 0}}]},
                  {origin: 'a', destination: '%s', weight: 3}, {aggregator: {lane: 2, road: 0, on: 0}}, %s)
                .map(route => [route.action, route.crowding - route.worth])""".formatted(destination, hers))
                .toString();
    }

    @Test
    void aBoundIsNeverWrittenLowerThanItIs() {
        startEmpty();
        JsonNode written = organiser.evaluate(
                "words.js",
                "[100.4, 0.4124, 99.91, 0.1 + 0.2, 1e-6, 1.01e-6, 2, 0].map(module.roundedUp).map(module.number).join(' ')");
        assertThat(written.asString()).isEqualTo("101 0.413 100 0.3 1e-6 1.1e-6 2 0");
    }

    @Test
    void theBuilderTakesNoSessionWhoseQuestionsItWouldChange() {
        startEmpty();
        assertThat(builderTakes("{style: 'window', axes: [{options: ['a', 'b'], ordered: true}], end: 'c'}"))
                .isTrue();
        assertThat(builderTakes("{style: 'window', axes: [{options: ['a', 'b']}], end: 'c'}"))
                .isFalse();
    }

    private static boolean builderTakes(String form) {
        return organiser
                .evaluate("organiser/design/builder/recognise.js", """
                module.modelOf({seats: 10, form: %s, game: {kind: 'congestion', limits: {value: [-9, 0]},
                  resources: [{name: 'a', cost: 1}, {name: 'b', cost: 1}],
                  actions: [{name: 'a', uses: {a: 1}}, {name: 'b', uses: {b: 1}}]}}) !== null""".formatted(form))
                .asBoolean();
    }
}
