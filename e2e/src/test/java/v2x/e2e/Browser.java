package v2x.e2e;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import v2x.testing.Needs;

/** Headless Chromium, with its console. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser(Path folder) {
        var options = new ChromeOptions()
                .setBinary(Needs.program("chromium"))
                .addArguments(
                        "--headless=new",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--window-size=1400,900",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start as root otherwise
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Needs.program("chromedriver")))
                .build();
        driver = new ChromeDriver(service, options);
    }

    /** Waits for the element, since the live page draws its parts a frame after it shows its phase. */
    WebElement find(String selector) {
        Started.until(
                selector, () -> !driver.findElements(By.cssSelector(selector)).isEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    /** Waits until the element takes the click. The page may replace it meanwhile. */
    void click(String selector) {
        Started.until("a click on " + selector, () -> {
            try {
                WebElement element = find(selector);
                boolean enabled = element.isEnabled();
                if (enabled) {
                    element.click();
                }
                return enabled;
            } catch (StaleElementReferenceException | NoSuchElementException replaced) {
                return false;
            }
        });
    }

    List<String> texts(String selector) {
        // One script reads them all, so that no frame replaces an element in between.
        Object texts = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)", selector);
        return ((List<?>) requireNonNull(texts)).stream().map(String::valueOf).toList();
    }

    /** The warnings and errors since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(Object::toString)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
