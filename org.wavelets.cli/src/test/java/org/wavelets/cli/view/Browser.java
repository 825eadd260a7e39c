package org.wavelets.cli.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, from the PATH. Without one the tests are skipped, unless {@code browser.required} is set. */
final class Browser implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");

    /** Long enough for a busy machine. Nothing is timed here. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final ChromeDriver driver;

    Browser(Path downloads) {
        Optional<File> browser = onPath("chromium").or(() -> onPath("google-chrome"));
        Optional<File> service = onPath("chromedriver");
        boolean present = browser.isPresent() && service.isPresent();
        assertTrue(present || System.getProperty("browser.required") == null, "Install chromium and chromedriver");
        assumeTrue(present, "chromium and chromedriver are not on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get())
                .addArguments("--headless", "--window-size=1300,1100", "--disable-gpu", "--disable-quic")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .addArguments("--no-first-run", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium does not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(service.get())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(PATIENCE).scriptTimeout(PATIENCE);
    }

    ChromeDriver driver() {
        return driver;
    }

    void open(Path page) {
        driver.get(page.toUri().toString());
        awaitDrawing();
    }

    void awaitDrawing() {
        element("body[data-drawn], #notice:not(:empty):not([data-waiting])");
        assertEquals("", element("#notice").getText());
    }

    WebElement element(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    double number(String expression) {
        return ((Number) evaluate(expression)).doubleValue();
    }

    /** Waits until the expression holds. */
    void await(String expression) {
        driver.executeAsyncScript("const done = arguments[0]; (function poll() { " + expression
                + " ? done() : setTimeout(poll, 20); })()");
    }

    /** For a person to look at. */
    void photograph(String name) throws IOException {
        Files.write(
                Files.createDirectories(SCREENSHOTS).resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    /** What was written to the console since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
