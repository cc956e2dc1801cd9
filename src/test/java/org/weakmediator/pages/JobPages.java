package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weakmediator.pages.PagesFixture.closeSession;
import static org.weakmediator.pages.PagesFixture.createAndJoin;
import static org.weakmediator.pages.PagesFixture.numberAfter;
import static org.weakmediator.pages.PagesFixture.organiser;
import static org.weakmediator.pages.PagesFixture.player;
import static org.weakmediator.pages.PagesFixture.send;
import static org.weakmediator.pages.PagesFixture.server;
import static org.weakmediator.pages.PagesFixture.startEmpty;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** Three everyday jobs, each built from an empty form, answered on a phone and explained. {@link PagesTest} runs them. */
abstract class JobPages {
    @Test
    void aCanteenIsBuiltAndAnsweredByKeyboardAlone() throws IOException {
        organiser.open(server.url());
        organiser.tabTo(".job[href$='start=empty']", Keys.ENTER);
        organiser.read("#next-step", "how many people");
        organiser.looksRightAtBothWidths("canteen-1-empty");
        organiser.tabTo("#name", "Lunch");
        organiser.tabTo("#seats", "300");
        organiser.tabTo("[name=shape]", Keys.ARROW_RIGHT);
        organiser.tabTo("#slots", "11:45\n12:15\n12:45\n13:15\n13:45\n14:15");
        organiser.tabTo("#slotsName", "sitting");
        organiser.tabTo("#load", "70");
        organiser.tabTo("#busy", "5.6");
        organiser.tabTo("#capacity", "70");
        organiser.tabTo("[name=style]", Keys.ARROW_RIGHT);
        organiser.tabTo("#most", "90");
        organiser.tabTo("#favourite-text", "When would you like to eat?");
        organiser.read("#preview", "When would you like to eat?");
        assertThat(builtGame()).isEqualTo(gameOf("sittings"));
        organiser.tabTo("#run-trial:enabled", Keys.ENTER);
        assertThat(organiser.read("#recommendation", "Recommended")).contains("Exact, not private", "everyone fitted");
        organiser.tabTo("#recommendation button", Keys.ENTER);
        organiser.read("#summary", "Exact, not private");
        organiser.looksRightAtBothWidths("canteen-2-trial");
        organiser.tabTo("#create:enabled", Keys.ENTER);
        organiser.tabTo("#fill", Keys.ENTER);
        organiser.read("#seats-taken", "297");
        organiser.looksRightAtBothWidths("canteen-3-open");

        player.open(organiser.valueOf("#join-link"));
        player.tabTo("#send", Keys.ENTER);
        player.read("#report-error", "Please answer: When would you like to eat?");
        player.tabTo("[name=favourite]", "12:45");
        // Every made-up diner minds more than this, so she is the first to be moved from the full sitting.
        player.tabTo("[name=mind]", "0.5");
        player.read(".echo", "So 12:45 suits you best, and 14:15 is worse by 1.5 minutes.");
        player.looksRightAtBothWidths("canteen-4-form");
        player.tabTo("#send", Keys.ENTER);
        assertThat(player.read("#sent", "What you sent")).contains("12:45", "0.5 minutes");
        player.looksRightAtBothWidths("canteen-5-sent");
        organiser.tabTo("#close", Keys.ENTER);
        organiser.confirm();

        assertThat(player.read("#reason", "you would pick “12:45”")).contains("is the best for you");
        assertThat(player.see("#suggestion").getText()).isNotEqualTo("12:45");
        double[] hers = chosenRow();
        double diners = loadOf(player.see("#suggestion").getText());
        assertThat(hers[1]).isCloseTo(0.08 * diners, within(0.01));
        assertThat(hers[2]).isCloseTo(hers[0] + hers[1], within(0.02));
        player.looksRightAtBothWidths("canteen-6-suggestion");
        organiser.read("#lead", "Nobody can gain");
        organiser.looksRightAtBothWidths("canteen-7-published");

        player.forgetAll();
        player.reload();
        player.tabTo("[name=favourite]", "14:15");
        player.tabTo("[name=mind]", "30", Keys.ENTER);
        assertThat(player.read("#result", "it is not a booking")).contains("14:15");
        assertThat(player.shown("#privacy")).isEmpty();
        player.looksRightAtBothWidths("canteen-8-late");
    }

    @Test
    void aCoOpsDriverGivesArrivalDepartureAndKilowatts() throws IOException, ReaderException {
        startEmpty();
        organiser.type("#name", "The co-op's night");
        organiser.type("#seats", "2000");
        organiser.click("[name=shape][value=slots]");
        organiser.paste("#first-slot", "17:00");
        organiser.type("#slot-minutes", "60");
        organiser.type("#slot-count", "14");
        organiser.type("#span", "2");
        organiser.read("#choices-made", "13 choices, from 17:00–19:00 to 05:00–07:00");
        type(Map.of("#unit", "cents", "#empty", "12", "#load", "3000", "#busy", "15", "#capacity", "3500"));
        organiser.click("#sized");
        type(Map.of("#lightest", "4", "#heaviest", "11", "#perWeight", "1"));
        organiser.click("[name=style][value=window]");
        organiser.type("#most", "200");
        organiser.type("#size-unit", "kW");
        organiser.read("#preview", "How much do you use, in kW?");
        organiser.type("#weight-text", "How strong is your charger?");
        organiser.read("#preview", "How strong");
        organiser.click("#run-trial");
        assertThat(organiser.read("#recommendation", "Recommended")).contains("everyone fitted");
        organiser.looksRightAtBothWidths("co-op-1-trial");
        createAndJoin();
        assertThat(scan(organiser.pictureOf("#qr-code"))).isEqualTo(organiser.valueOf("#join-link"));

        player.choose("[name=arrival]", "23:00");
        player.choose("[name=departure]", "21:00");
        player.type("[name=wait]", "30");
        player.type("[name=weight]", "7", Keys.ENTER);
        player.read("#report-error", "leaves too little time");
        assertThat(player.see("#report").getText())
                .doesNotContainIgnoringCase("weight")
                .doesNotContain("sensitivity");
        player.choose("[name=arrival]", "18:00");
        player.read(".echo", "2 choices fit, from 18:00–20:00 to 19:00–21:00");
        player.looksRightAtBothWidths("co-op-2-form");
        send();
        assertThat(player.see("#sent").getText()).containsSubsequence("18:00", "21:00", "30 cents", "7 kW");
        closeSession();

        String suggestion = player.see("#suggestion").getText();
        assertThat(suggestion).isIn("18:00–20:00", "19:00–21:00");
        assertThat(player.shown("#explanation tbody tr")).hasSize(2);
        JsonNode billboard = billboard();
        List<String> hours = List.of(suggestion.startsWith("18") ? "18:00" : "20:00", "19:00");
        double price =
                hours.stream().mapToDouble(hour -> 12 + 0.001 * loadOf(hour)).sum();
        double toll = hours.stream()
                .mapToDouble(hour -> billboard.at("/tolls/" + hour).doubleValue())
                .sum();
        assertThat(chosenRow()[1]).isCloseTo(7 * price, within(1.0));
        assertThat(numberAfter("a toll of ", player.see("#toll").getText())).isCloseTo(7 * toll, within(1.0));
        player.see("#bound");
        player.looksRightAtBothWidths("co-op-3-suggestion");
        organiser.read("#spending", "both sessions will have spent ε = 2");
        organiser.looksRightAtBothWidths("co-op-4-published");

        organiser.click("#run-again");
        organiser.type("#epsilon", "0.5");
        organiser.read("#spending", "both sessions will have spent ε = 1.5");
        assertThat(organiser.valueOf("#span")).isEqualTo("2");
        assertThat(organiser.valueOf("#weight-unit")).isEqualTo("kW");
        organiser.click("#create");
        player.open(organiser.valueOf("#join-link"));
        player.read("#earlier-runs", "ε = 1.5");
    }

    @Test
    void aFestivalsVisitorAnswersFortyEightChoicesInFourInputs() throws IOException {
        startEmpty();
        organiser.type("#name", "Festival gates");
        organiser.type("#seats", "20000");
        organiser.click("[name=shape][value=grid]");
        organiser.type("#rows", "A\nB\nC\nD\nE\nF\nG\nH");
        organiser.type("#rowsName", "gate");
        organiser.click("#rowsOrdered");
        organiser.paste("#first-slot", "15:00");
        type(Map.of("#slot-minutes", "30", "#slot-count", "6", "#empty", "3", "#load", "350", "#busy", "6"));
        organiser.choose("#growth", "Faster and faster");
        organiser.click("#differences summary");
        List<Integer> busyLoads = List.of(350, 450, 700, 700, 550, 550, 450);
        for (int gate = 1; gate < busyLoads.size(); gate++) {
            organiser.paste("#differ-load-" + gate, busyLoads.get(gate).toString());
        }
        organiser.click("[name=style][value=favourite]");
        organiser.click("#discourage [value=C]");
        organiser.type("#tolerance", "4");
        organiser.read("#aim", "give up about 4 minutes");
        assertThat(builtGame()).isEqualTo(gameOf("festival"));
        organiser.click("#run-trial");
        organiser.read("#recommendation", "Recommended: Private");
        List<Double> atGateC = organiser.shown(".outcome").stream()
                .map(card -> numberAfter("People on discouraged choices\n", card.getText()))
                .toList();
        assertThat(atGateC.get(1)).isLessThan(0.9 * atGateC.get(0));
        assertThat(organiser.see(".outcome:last-child").getText()).startsWith("Without your aim");
        assertThat(atGateC.get(1)).isLessThan(atGateC.get(atGateC.size() - 1));
        organiser.looksRightAtBothWidths("festival-1-trial");
        createAndJoin();

        player.see("#send");
        assertThat(player.shown("#report :is(input, select)")).hasSize(4);
        answerAsAVisitor();
        player.looksRightAtBothWidths("festival-2-form");
        send();
        closeSession();

        // Any other time costs her an hour, which no queue makes up for.
        assertThat(player.see("#suggestion").getText()).matches("[A-H] 16:00");
        double steps = Math.abs(player.see("#suggestion").getText().charAt(0) - 'C');
        assertThat(chosenRow()[0]).isEqualTo(2 * steps);
        player.read("#explanation summary", "more");
        player.see("#bound");
        player.looksRightAtBothWidths("festival-3-suggestion");
        assertThat(organiser
                        .read("#billboard", "The billboard")
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith("About 90% of players");
        organiser.read("#billboard .tiles", "Where fewer are wanted");
        organiser.read("#inviting", "Advice for latecomers");
        organiser.looksRightAtBothWidths("festival-4-published");

        player.forgetAll();
        player.reload();
        answerAsAVisitor();
        player.click("#send");
        String advice = player.read("#suggestion", "16:00");
        player.reload();
        assertThat(player.see("#suggestion").getText()).isEqualTo(advice);
        assertThat(player.requestedUrls()).noneMatch(url -> url.endsWith("/advice"));
    }

    private static void answerAsAVisitor() {
        player.choose("[name=favourite]", "C");
        player.type("[name=mind]", "2");
        player.choose("[name=secondFavourite]", "16:00");
        player.type("[name=secondMind]", "60");
    }

    private static void type(Map<String, String> texts) {
        texts.forEach(organiser::type);
    }

    private static JsonNode builtGame() {
        return Json.parse(organiser.hiddenValueOf("#body")).get("game");
    }

    private static JsonNode gameOf(String example) throws IOException {
        return Json.parse(Files.readString(Path.of("examples", example, "session.json")))
                .get("game");
    }

    /** The figures in the row of the player's suggestion. */
    private static double[] chosenRow() {
        player.see("#explanation tr.chosen");
        return player.shown("#explanation tr.chosen td").stream()
                .mapToDouble(cell -> numberAfter("", cell.getText()))
                .toArray();
    }

    private static JsonNode billboard() {
        String id = player.address().replaceAll(".*session=", "");
        return server.api()
                .get("/api/v1/sessions/" + id + "/billboard?signal=false")
                .expect(200)
                .json();
    }

    private static double loadOf(String resource) {
        return billboard().at("/aggregator/" + resource).doubleValue();
    }

    private static String scan(BufferedImage picture) throws ReaderException {
        int side = picture.getWidth();
        RGBLuminanceSource pixels = new RGBLuminanceSource(side, side, picture.getRGB(0, 0, side, side, null, 0, side));
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(pixels)))
                .getText();
    }
}
