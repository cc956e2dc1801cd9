package org.weakmediator.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptException;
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
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.core.io.ClassPathResource;
import org.weakmediator.game.json.Json;
import tools.jackson.databind.JsonNode;

/** One person's headless Chromium, with storage of its own. Elements are named by CSS selectors. */
final class Browser implements AutoCloseable {
    static final int DESK_WIDTH = 1280;
    static final int PHONE_WIDTH = 375;

    private static final int MOST_TABS = 150;

    /** Replaces Math.random with Park and Miller's generator, so that a made-up crowd is the same in every run. */
    private static final String SEEDED_RANDOM =
            "{ let state = 20261; Math.random = () => (state = state * 48271 % 2147483647) / 2147483647; }";

    private final ChromeDriver driver;
    private final int width;
    private final int height;

    Browser(int width, int height) {
        this.width = width;
        this.height = height;
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                // Each page would otherwise start a process of its own.
                .addArguments(
                        "--disable-site-isolation-trials",
                        "--renderer-process-limit=1",
                        "--disable-back-forward-cache");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        resize(width);
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", SEEDED_RANDOM));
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

    /** Asks in one script, since WebDriver's own test sends a large one for each element. */
    @SuppressWarnings("unchecked")
    List<WebElement> shown(String selector) {
        return (List<WebElement>) script("""
                return [...document.querySelectorAll(arguments[0])]
                  .filter(element => element.checkVisibility() && element.getBoundingClientRect().height > 0)""", selector);
    }

    String valueOf(String selector) {
        return see(selector).getDomProperty("value");
    }

    String hiddenValueOf(String selector) {
        return driver.findElement(By.cssSelector(selector)).getDomProperty("value");
    }

    void click(String selector) {
        see(selector + ":not(:disabled)").click();
    }

    /** Picks the option of a list that shows this text. */
    void choose(String selector, String text) {
        new Select(see(selector)).selectByVisibleText(text);
    }

    void upload(String selector, Path... files) {
        see(selector + ":not(:disabled, [aria-busy])")
                .sendKeys(Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Presses Tab until the element has the focus and shows that it has, and then presses the keys. It uses no pointer. */
    void tabTo(String selector, CharSequence... keys) {
        see(selector);
        for (int tabs = 0; !(Boolean) script("return document.activeElement.matches(arguments[0])", selector); tabs++) {
            assertThat(tabs).as("presses of Tab to reach " + selector).isLessThan(MOST_TABS);
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
        assertThat(script("return getComputedStyle(document.activeElement).outlineStyle"))
                .isNotEqualTo("none");
        new Actions(driver).sendKeys(keys).perform();
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** Empties the storage of the page that is open, as if this were another device. */
    void forgetAll() {
        script("localStorage.clear()");
    }

    /** The picture in a canvas. */
    BufferedImage pictureOf(String selector) throws IOException {
        String png = (String) script("return arguments[0].toDataURL().split(',')[1]", see(selector));
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
    }

    /** The value of an expression in which {@code module} is one of the pages' scripts, as JSON. */
    JsonNode evaluate(String module, String expression) {
        return Json.parse((String) script(
                "return import('./js/%s').then(async module => JSON.stringify(%s))".formatted(module, expression)));
    }

    void useDarkColours(boolean dark) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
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

    /** Checks the page as {@link #looksRight} does, and also that it fits the other kind of screen. */
    void looksRightAtBothWidths(String name) throws IOException {
        looksRight(name);
        boolean isPhone = width == PHONE_WIDTH;
        resize(isPhone ? DESK_WIDTH : PHONE_WIDTH);
        try {
            fitsAndIsPictured(name + (isPhone ? "-desk" : "-phone"));
        } finally {
            resize(width);
        }
    }

    /**
     * Checks that axe-core finds no serious fault of accessibility and that the page fits the screen's width. It leaves
     * a picture of the whole page in target/screenshots.
     */
    void looksRight(String name) throws IOException {
        fitsAndIsPictured(name);
        if (script("return typeof axe").equals("undefined")) {
            script(new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
        }
        Object violations = script("""
                return axe.run({resultTypes: ['violations'], preload: false}).then(({violations}) => violations
                  .filter(({impact}) => impact === 'serious' || impact === 'critical')
                  .flatMap(({id, nodes}) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`)))""");
        assertThat(violations).as("axe-core's violations in " + name).isEqualTo(List.of());
    }

    private void resize(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private void fitsAndIsPictured(String name) throws IOException {
        // Maps and charts redraw in the frame after a resize.
        script("return new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
        assertThat(script("return document.documentElement.scrollWidth <= innerWidth"))
                .as(name + " fits the width")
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
                        "Page.captureScreenshot",
                        Map.of("captureBeyondViewport", true, "optimizeForSpeed", true, "clip", page))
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
                .ignoring(StaleElementReferenceException.class, JavascriptException.class)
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
