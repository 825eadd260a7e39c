package org.wavelets.cli.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.w3c.dom.Document;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.view.ViewPage;
import org.wavelets.cli.CommandRun;

/** The HTML plot in a real browser. The screenshots are left in target/screenshots. */
class PageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>&amp;{a|b}";
    private static final int ROWS = 600;
    private static final int CHANGE = 400;
    private static final String WINDOW = "page.drawn.timeRuler.window";
    private static final String SHARE_IN_VIEW =
            "(ruler => (ruler.window[1] - ruler.window[0]) / (ruler.whole[1] - ruler.whole[0]))(page.drawn.timeRuler)";

    @TempDir
    private static Path folder;

    private static Browser browser;
    private static Path sensors;

    @BeforeAll
    static void start() {
        browser = new Browser(folder);
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("site,date,x," + MARKUP + "\n");
        for (String site : List.of("calm", MARKUP, "troubled")) {
            for (int row = 0; row < ROWS; row++) {
                double spread = site.equals("troubled") && row >= CHANGE ? 8 : 1;
                csv.append(Messages.format(
                        "%s,%s,%.3f,%.3f\n",
                        site,
                        LocalDate.of(2020, 1, 1).plusDays(row),
                        spread * random.nextGaussian(),
                        random.nextGaussian()));
            }
        }
        sensors = folder.resolve("sensors.html");
        CommandRun.piped(
                        csv.toString(),
                        "lsw-spectrum",
                        "-",
                        "--group=site",
                        "--time=date",
                        "--column=x",
                        "--column=" + MARKUP,
                        "--plot=" + sensors)
                .succeeded();
    }

    @AfterEach
    void theConsoleIsClean() {
        assertEquals(List.of(), browser.console());
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    static Stream<String> commands() {
        return Catalog.all().stream().map(Declaration::name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandsPageDraws(String command) throws IOException {
        Path page = folder.resolve(command + ".html");
        List<String> args = new ArrayList<>(List.of(command, "--plot", page.toString()));
        args.addAll(List.of(Catalog.get(command)
                .example()
                .replace("examples/", "../examples/")
                .split(" ")));
        CommandRun.of(args.toArray(String[]::new)).succeeded();
        browser.open(page);
        browser.photograph(command);
        assertFalse(browser.element("#title").getText().isEmpty());
        // Axes and labels are grey, so colour inside the panels is data.
        assertTrue(browser.number("""
            (canvas => canvas.getContext('2d').getImageData(90, 0, page.drawn.frames[0].width - 4, canvas.height).data
              .filter((red, i, all) => i % 4 === 0 && Math.abs(red - all[i + 2]) > 80).length
            )(document.querySelector('canvas'))""") > 100);
    }

    @Test
    void aGroupWithFindingsComesFirstAndOthersCanBePicked() {
        browser.open(sensors);
        assertTrue(browser.element("#group option").getText().matches("site = \"troubled\" \\(\\d+ findings?\\)"));
        assertTrue(browser.element("#title").getText().contains("troubled"));
        pick("group", "calm");
        assertTrue(browser.element("#title").getText().contains("calm"));
        assertEquals(0, browser.number("document.querySelectorAll('#sentences button').length"));
    }

    @Test
    void aScalogramListsItsCyclesAndPatchesButNotEveryPeriod() {
        Path page = folder.resolve("cycle.html");
        CommandRun.of("scalogram", "../examples/data/sunspots.csv", "--time=year", "--plot=" + page)
                .succeeded();
        browser.open(page);
        assertEquals(1, browser.number("document.querySelectorAll('#sentences li:not(:has(button))').length"));
        assertTrue(browser.element("#sentences li").getText().contains("a cycle of about 10."));
        assertTrue(browser.element("#sentences button").getText().contains("sunspots"));
    }

    @Test
    void theWheelZoomsAllPanelsTogether() {
        browser.open(sensors);
        new Actions(browser.driver())
                .scrollFromOrigin(ScrollOrigin.fromElement(browser.element("#chart")), 0, -400)
                .perform();
        browser.await(SHARE_IN_VIEW + " < 0.95");
        String shownBy = "page.drawn.chart.convertFromPixel({xAxisIndex: %d}, page.drawn.frames[0].left)";
        for (int panel = 0; panel < browser.number("page.drawn.frames.length"); panel++) {
            assertEquals(browser.number(WINDOW + "[0]"), browser.number(shownBy.formatted(panel)), 1000);
        }
        browser.element("#reset").click();
        assertEquals(1, browser.number(SHARE_IN_VIEW), 1e-9);
    }

    @Test
    void aClickOnAnEventGoesToItAndPointingReadsValues() throws IOException {
        browser.open(sensors);
        browser.element("#sentences button").click();
        double days = browser.number("(" + WINDOW + "[0] + " + WINDOW + "[1]) / 2") / 86_400_000;
        assertEquals(LocalDate.of(2020, 1, 1).plusDays(CHANGE).toEpochDay(), days, 5);
        assertEquals(0.1, browser.number(SHARE_IN_VIEW), 1e-6);
        int toMap = (int) browser.number("""
            (frame => frame.top + frame.height - 5 - document.getElementById('chart').clientHeight / 2)(
              page.drawn.frames.find(frame => frame.layers.some(layer => layer.kind === 'map')))""");
        new Actions(browser.driver())
                .moveToElement(browser.element("#chart"), 100, toMap)
                .perform();
        String readout = browser.element("#readout").getText();
        browser.photograph("event");
        assertTrue(readout.matches("(?s).*: 2021-02-\\d\\d\n.*: 2 to 4\n.*: \\d\\d(\\.\\d)?"), readout);
    }

    @Test
    void textStaysTextInThePageAndInWhatIsSaved() throws Exception {
        browser.open(sensors);
        pick("group", "<img");
        pick("series", "<img");
        assertTrue(browser.element("#title").getText().contains(MARKUP));
        assertEquals(0, browser.number("document.images.length"));

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(save("svg").toFile());
        assertTrue(svg.getDocumentElement().getTextContent().contains(MARKUP));
        assertEquals(0, svg.getElementsByTagName("img").getLength());
        assertEquals(1, svg.getElementsByTagName("image").getLength());
        Path png = save("png");
        assertTrue(ImageIO.read(png.toFile()) != null && Files.size(png) > 20_000);
    }

    /** The host answers as KNIME's front end does, with the node's initial data. */
    @Test
    void anEmbeddedPageAsksItsHostForTheData() throws IOException {
        String data = Files.readString(sensors).replaceFirst("(?s).*?id=\"data\">(.*?)</script>.*", "$1");
        Files.writeString(folder.resolve("view.html"), ViewPage.embedded());
        Path host = Files.writeString(folder.resolve("host.html"), """
            <link rel="icon" href="data:,">
            <script>
            addEventListener('message', ({source, data: {type, requestId, payload: {method, params}}}) => {
              const wanted = params[0]?.serviceType === 'initial_data' && params[0].nodeId === 'root:7';
              const payload = method === 'getConfig' ? {nodeId: 'root:7'} : wanted && JSON.stringify({result: %s});
              source.postMessage({type: type.replace('Request', 'Response'), requestId, payload}, '*');
            });
            </script>
            <iframe src="view.html" width="1200" height="900"></iframe>
            """.formatted(data));
        browser.driver().get(host.toUri().toString());
        browser.driver().switchTo().frame(0);
        browser.awaitDrawing();
        assertTrue(browser.element("#title").getText().contains("troubled"));
    }

    private static void pick(String list, String part) {
        browser.driver().findElements(By.cssSelector("#" + list + " option")).stream()
                .filter(option -> option.getText().contains(part))
                .findFirst()
                .orElseThrow()
                .click();
        browser.awaitDrawing();
    }

    private static Path save(String format) throws IOException, InterruptedException {
        browser.element("#" + format).click();
        for (int tries = 0; tries < 1200; tries++) {
            try (Stream<Path> files = Files.list(folder)) {
                Path saved = files.filter(file -> file.toString().endsWith("." + format))
                        .findFirst()
                        .orElse(null);
                if (saved != null && Files.size(saved) > 0) {
                    return Files.copy(
                            saved,
                            Files.createDirectories(Path.of("target/screenshots"))
                                    .resolve("saved." + format),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            }
            Thread.sleep(50);
        }
        throw new AssertionError("No " + format + " was saved");
    }
}
