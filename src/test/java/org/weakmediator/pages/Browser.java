package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.WebDriverWait;

/** One person's headless Chromium, with storage of its own. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser(int width, int height) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "mobileEmulation",
                Map.of(
                        "deviceMetrics",
                        Map.of("width", width, "height", height, "pixelRatio", 1, "touch", false, "mobile", false)));
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    void open(String url) {
        driver.get("about:blank");
        driver.get(url);
    }

    String address() {
        return driver.getCurrentUrl();
    }

    /** Waits until the element shows. */
    WebElement see(String selector) {
        return await(selector, page -> shown(selector).stream().findFirst().orElse(null));
    }

    /** Waits until the element shows this text, and returns all of its text. */
    String read(String selector, String text) {
        return await(
                selector + " with '" + text + "'",
                page -> shown(selector).stream()
                        .map(WebElement::getText)
                        .filter(all -> all.contains(text))
                        .findFirst()
                        .orElse(null));
    }

    List<WebElement> shown(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .toList();
    }

    String valueOf(String selector) {
        return see(selector).getDomProperty("value");
    }

    void click(String selector) {
        see(selector + ":not(:disabled)").click();
    }

    /** Clicks so many pixels right of and below the element's middle. */
    void clickAt(String selector, int right, int down) {
        WebElement element = see(selector);
        script("arguments[0].scrollIntoView({block: 'center'})", element);
        new Actions(driver, Duration.ZERO)
                .moveToElement(element, right, down)
                .click()
                .perform();
    }

    /** Waits until the canvas has a pixel in the colour of this CSS variable. */
    void seeColour(String selector, String variable) {
        String hasColour = """
                const [canvas, variable] = arguments;
                const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', {willReadFrequently: true});
                pen.drawImage(canvas, 0, 0);
                pen.fillStyle = getComputedStyle(canvas).getPropertyValue(variable);
                pen.fillRect(0, 0, 1, 1);
                const pixels = new Uint32Array(pen.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
                return pixels.includes(pixels[0], 1);""";
        await(selector + " with " + variable, page -> script(hasColour, see(selector), variable));
    }

    void type(String selector, CharSequence... keys) {
        WebElement field = see(selector);
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        field.sendKeys(keys);
    }

    /** Replaces a field's text at once, as pasting does. */
    void paste(String selector, String text) {
        script(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                see(selector),
                text);
    }

    /** Until the page is left, runs these statements on each JSON reply, as {@code json}, before the page reads it. */
    void editReplies(String statements) {
        script("""
                const read = Response.prototype.json;
                Response.prototype.json = async function () { const json = await read.call(this); %s return json; };""".formatted(statements));
    }

    void confirm() {
        await("a question", page -> page.switchTo().alert()).accept();
    }

    void saveDownloadsIn(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    String downloaded(Path file) throws IOException {
        await(file.toString(), page -> file.toFile().length() > 0);
        return Files.readString(file);
    }

    @SuppressWarnings("unchecked")
    List<String> requestedUrls() {
        return (List<String>) script("return performance.getEntriesByType('resource').map(entry => entry.name)");
    }

    /** Script errors and breaches of the content security policy. A refused API call is the page's to handle. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !(message.contains("/api/v1/") && message.contains("Failed to load resource")))
                .toList();
    }

    /** Checks that the page fits the screen's width, and leaves a picture of all of it in target/screenshots. */
    void looksRight(String name) throws IOException {
        assertThat(script("return document.documentElement.scrollWidth <= innerWidth"))
                .as("fits the width")
                .isEqualTo(true);
        Map<String, Object> page = Map.of(
                "x",
                0,
                "y",
                0,
                "scale",
                1,
                "width",
                script("return innerWidth"),
                "height",
                script("return document.documentElement.scrollHeight"));
        Object picture = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", page))
                .get("data");
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                OutputType.BYTES.convertFromBase64Png((String) picture));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Object script(String script, Object... args) {
        return driver.executeScript(script, args);
    }

    private <T> T await(String what, Function<WebDriver, T> found) {
        return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + " in:\n" + script("return document.body.innerText") + "\n" + consoleErrors())
                .until(found);
    }

    private static File onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH."));
    }
}
