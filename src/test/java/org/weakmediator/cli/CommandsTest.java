package org.weakmediator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weakmediator.game.json.Json;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void onlySettingsOrNothingMeansServe() {
        assertThat(Commands.namesNoCommand()).isTrue();
        assertThat(Commands.namesNoCommand("--server.port=0", "--debug")).isTrue();
        assertThat(Commands.namesNoCommand("--help")).isFalse();
        assertThat(Commands.namesNoCommand("plna")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "plan", "simulate", "verify"})
    void eachCommandHasHelp(String command) {
        Run help = Run.of(command, "--help");

        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).contains("weak-mediator " + command, "--json", "Exit codes");
        assertThat(Run.of("--help").out()).contains(command);
    }

    @Test
    void badArgumentsExitWithTwoAndPointToTheHelp() {
        assertThat(Run.of("plan"))
                .returns(2, Run::exitCode)
                .extracting(Run::err)
                .asString()
                .contains("SESSION", "plan --help");
        assertThat(Run.of("plna"))
                .returns(2, Run::exitCode)
                .extracting(Run::err)
                .asString()
                .contains("plna");
        assertThat(Run.of("demo", "comute"))
                .returns(2, Run::exitCode)
                .extracting(Run::err)
                .asString()
                .contains("commute");
    }

    @Test
    void aMissingOrInvalidFileIsNamed() throws IOException {
        Path file = folder.resolve("session.json");
        assertThat(Run.of("plan", file))
                .returns(2, Run::exitCode)
                .extracting(Run::err)
                .asString()
                .contains("session.json: no such file");

        Files.writeString(
                file, Files.readString(Path.of("examples/commute/session.json")).replace("\"privacy\"", "\"privcy\""));
        Run run = Run.of("plan", file, "--json");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("session.json: privcy");
        assertThat(Json.parse(run.out()).get("code").asString()).isEqualTo("invalid-field");
    }

    @Test
    void aSessionThatTheMechanismWillNotTakeExitsWithThree() {
        Run run = Run.of("plan", "examples/charging/session.json", "--mechanism", "presl");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("tatonnement");
    }
}
