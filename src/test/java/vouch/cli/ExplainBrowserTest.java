package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in Chromium, used as a reader would use it. Screenshots go to {@code target/screenshots}. */
class ExplainBrowserTest {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");
    private static final String SUMS = Outcome.EXAMPLES + "sums.xml";
    private static final String CHAIN = "docs/lessons/chain.xml";

    private static Browser browser;

    @TempDir
    Path folder;

    /** Started here and not once for all, so that each test is reported as skipped where there is no Chromium. */
    @BeforeEach
    void startBrowser() throws IOException {
        if (browser == null) {
            browser = new Browser();
        }
    }

    @AfterEach
    void nothingWasThrownRefusedOrLoaded() {
        if (browser != null) {
            assertEquals(List.of(), browser.complaints());
            assertEquals(0, browser.run("return performance.getEntriesByType('resource').length").getAsInt());
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private void open(String problem, String flags, String fragment) {
        Path page = folder.resolve("page.html");
        Outcome outcome = Outcome.vouch(Outcome.words("explain " + flags, problem, "-o", page.toString()));
        assertEquals(0, outcome.exit(), outcome::toString);
        browser.open(page, fragment);
    }

    private static void assertShows(String part, String selector) {
        String text = browser.text(selector);
        assertTrue(text.contains(part), () -> selector + " shows: " + text);
    }

    /** In x < y < z over 1..4, no x lies below y = 1, and z = 2 then loses its only support. Lesson 5 cites these steps. */
    @Test
    void stepsForwardsAndBackwardsByMouseAndKeys() {
        open(CHAIN, "", "");
        assertEquals(List.of("x", "y", "z"), browser.texts("#queue .chip"));
        browser.click("#next");
        assertEquals("Take x from the queue", browser.text("#story h3"));
        assertEquals(List.of("y", "z"), browser.texts("#queue .chip"));
        browser.press(Browser.RIGHT);
        assertEquals("Revise y against x: remove 1 value", browser.text("#story h3"));
        assertShows("1 goes with no value of x", "#story");
        assertEquals(List.of("[1,4]", "[2,4]", "[1,4]"), browser.texts("#domains .intervals"));
        assertEquals(List.of("1"), browser.texts("#domains .going"));
        assertEquals(1, browser.texts("#picture line.active[data-edge='0-1']").size());
        assertShows("Links.supported(link.pairs, backward, v, other.members)", "#contracts pre");
        browser.press(Browser.LEFT);
        assertEquals(List.of("[1,4]", "[1,4]", "[1,4]"), browser.texts("#domains .intervals"));
        browser.click("#back");
        browser.press(Browser.LEFT);
        assertShows("Step 1 of", "#position");
        for (int leap = 0; leap < 3; leap++) {
            browser.press(Browser.SHIFT, Browser.RIGHT);
        }
        assertEquals("Revise z against y: remove 2 values", browser.text("#story h3"));
        assertEquals(List.of("1 goes with no value of y.", "2 needed y = 1", ""), browser.texts("#story li"));
        browser.press(Browser.SHIFT, Browser.RIGHT);
        browser.press(Browser.SHIFT, Browser.RIGHT);
        assertShows("Step 10 of", "#position");
        assertEquals("Revise x against y: remove 1 value", browser.text("#story h3"));
        browser.click("#leap");
        assertShows("Step 14 of", "#position");
        assertEquals(List.of("[1,2]", "[2,3]", "[3,4]"), browser.texts("#domains .intervals"));
        browser.press(Browser.END);
        assertEquals("Finished: 4 solutions", browser.text("#story h3"));
        assertEquals(4, browser.texts("#tree .solved").size());
        browser.click("#tree g:nth-of-type(2)");
        assertShows("Try ", "#story h3");
        browser.press(Browser.HOME);
        assertEquals(List.of("root"), browser.texts("#tree text"));
    }

    @Test
    void eachStepLooksTheSameOnTheWayBack() {
        open(SUMS, "", "");
        String walk = """
                const seen = [];
                for (const button = document.getElementById(arguments[0]); ; button.click()) {
                  seen.push(document.getElementById("run").textContent);
                  if (button.disabled) return seen;
                }""";
        List<String> forwards = browser.run(walk, "next").getAsJsonArray().asList().stream().map(Object::toString).toList();
        List<String> backwards = browser.run(walk, "back").getAsJsonArray().asList().stream().map(Object::toString).toList();
        assertShows("Step 1 of " + forwards.size(), "#position");
        for (int i = 0; i < forwards.size(); i++) {
            assertEquals(forwards.get(i), backwards.get(forwards.size() - 1 - i));
            String step = forwards.get(i);
            assertTrue(step.contains("ensures") && !step.matches(".*(undefined|NaN|missing from).*"), step);
        }
        assertEquals(1, forwards.stream().filter(step -> step.contains("x1 = 1x2 = 0x3 = 1x4 = 1x5 = 0x6 = 0")).count());
    }

    @Test
    void showsTheEncodingsAndComparesTheAlgorithms() throws IOException {
        open(SUMS, "", "#run-hidden-ac2001-47");
        assertShows("Ac2001.resume", "#contracts .name");
        browser.click("[data-algorithm=AC3]");
        assertShows("Ac3.seek", "#contracts .name");
        assertShows("values_Sorted", "#contracts .lemma");
        browser.screenshot(SCREENSHOTS.resolve("run.png"));
        browser.click("#contracts .contract .contract summary");
        browser.press(Browser.END);
        List<String> totals = browser.texts("#meters .total");
        browser.click("[data-encoding=DUAL]");
        assertEquals(List.of("h1", "h2", "h3", "h4", "h5"), browser.texts("#picture text"));
        browser.click("[data-view=encodings]");
        assertEquals(List.of("6 variables, 5 constraints", "10 variables, 14 constraints", "5 variables, 10 constraints",
                "10 variables, 20 constraints"), browser.texts("figcaption"));
        assertEquals(14, browser.texts("#figure-HIDDEN line").size());
        assertEquals(List.of("0001", "1010", "2100"), browser.texts("#tables .card:first-child tbody tr"));
        browser.screenshot(SCREENSHOTS.resolve("encodings.png"));
        browser.click("[data-view=checks]");
        assertEquals(totals, browser.texts("#checks .total").subList(0, 3));
        assertTrue(Integer.parseInt(totals.get(1)) < Integer.parseInt(totals.get(0)), totals::toString);
    }

    @Test
    void stepsThroughPreprocessing() throws IOException {
        open("docs/lessons/triangles.xml", "--preprocess decompose,merge", "");
        assertShows("Decompose rising (x, y, z) into ", "#slide h3");
        assertEquals(10, browser.texts("#slide .relations > :first-child tbody tr").size());
        assertShows("Decomposition.decompose", "#slide-contracts");
        browser.screenshot(SCREENSHOTS.resolve("decomposition.png"));
        browser.press(Browser.RIGHT);
        assertShows("Each pair of the values 001 occurs in some row", "#slide");
        for (int step = 0; step < 10 && browser.texts("#slide .triangle").isEmpty(); step++) {
            browser.click("#next");
        }
        assertEquals(2, browser.texts("#slide .triangle .forbidden").size());
        assertShows("Merge.ifFree", "#slide-contracts");
        browser.screenshot(SCREENSHOTS.resolve("triangle.png"));
        browser.press(Browser.END);
        assertShows("Merging left ", "#slide h3");
    }

    @Test
    void saysThatARunIsCut() {
        open(Outcome.EXAMPLES + "queens.xml", "--steps 150 --encoding dual --ac hac", "");
        assertEquals(List.of("dual", "HAC"), browser.texts("#choices [aria-pressed=true]"));
        browser.press(Browser.END);
        assertEquals("Step 150 of 150", browser.text("#position"));
        assertShows("cut after 150 steps", "#cut");
    }

    @Test
    void aPageWithoutARunShowsTheGraphAndSaysWhy() {
        open("test-resources/teach/odd-sum.xml", "", "#run-dual-ac3-5");
        assertEquals(List.of("Encodings"), browser.texts("#tabs button"));
        assertEquals(List.of("Constraint graph"), browser.texts("main h2"));
        assertShows("Cut: there is no run", "#notes");
        open("test-resources/teach/odd-sum.xml", "--preprocess decompose", "");
        assertEquals(List.of("Encodings", "Preprocessing"), browser.texts("#tabs button"));
        assertShows("Step 1 of", "#position");
        browser.click("[data-view=encodings]");
        assertEquals(List.of("Constraint graph"), browser.texts("main h2"));
    }

    @Test
    void namesStayText() throws IOException {
        Path problem = Files.writeString(folder.resolve("<i>{{data}}&amp;$1.xml"), """
                <instance><presentation format="XCSP 2.1"/>
                <domains><domain name="d">0..1</domain></domains>
                <variables><variable name="&lt;/script&gt;&lt;u&gt;" domain="d"/><variable name="&quot;&amp;lt;" domain="d"/>
                <variable name="h1" domain="d"/></variables>
                <relations><relation name="r" arity="3" semantics="supports">0 0 1|0 1 0</relation></relations>
                <constraints><constraint name="&lt;u&gt;c" scope="&lt;/script&gt;&lt;u&gt; &quot;&amp;lt; h1" reference="r"/></constraints>
                </instance>""");
        open(problem.toString(), "", "");
        assertEquals("<i>{{data}}&amp;$1.xml", browser.text("#file"));
        assertEquals(List.of("</script><u>", "\"&lt;", "h1", "h1'"), browser.texts("#queue .chip"));
        browser.press(Browser.SHIFT, Browser.RIGHT);
        assertShows("Revise </script><u> against h1'", "#story h3");
        browser.click("[data-view=encodings]");
        assertEquals(List.of("</s…><u>", "\"&lt;", "h1", "<u>c"), browser.texts("#figure-problem text"));
        assertEquals(0, browser.run("return document.querySelectorAll('u, h1 i').length").getAsInt());
    }
}
