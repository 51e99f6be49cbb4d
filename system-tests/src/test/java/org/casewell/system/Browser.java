package org.casewell.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The installed Chromium, headless, at the size of a tablet. */
public final class Browser implements AutoCloseable {

  private final ChromeDriver driver;

  /** Skips the calling test, and says so, where there is no browser. */
  public Browser() {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      System.out.println(
          "SKIPPED the browser test: chromium and chromedriver are not both on the PATH.");
      Assumptions.abort("no browser");
    }
    var options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow().toFile())
            .addArguments(
                "--headless=new",
                "--lang=en-US",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=820,1700");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                .build(),
            options);
  }

  public void open(String url) {
    driver.get(url);
  }

  public WebElement element(String id) {
    return driver.findElement(By.id(id));
  }

  public String text() {
    return driver.findElement(By.tagName("body")).getText();
  }

  /** Types wherever the cursor is. */
  void type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Enter on a control, and waits for the next page. */
  public void press(String id) {
    driver.executeScript("window.leaving = true");
    element(id).sendKeys(Keys.ENTER);
    await()
        .atMost(Duration.ofSeconds(60))
        .ignoreExceptions()
        .until(
            () ->
                driver
                    .executeScript("return !window.leaving && document.readyState === 'complete'")
                    .equals(true));
  }

  /** Autofocus comes a frame after the page has loaded. */
  void awaitFocusOn(String id) {
    await()
        .atMost(Duration.ofSeconds(30))
        .until(() -> driver.switchTo().activeElement().equals(element(id)));
  }

  Map<String, String> cookies() {
    return driver.manage().getCookies().stream()
        .collect(toMap(cookie -> cookie.getName(), cookie -> cookie.getValue()));
  }

  /** Runs axe, checks that nothing runs off the side, and leaves a picture in target/pages. */
  void check(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/pages")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
    try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
      driver.executeScript(new String(axe.readAllBytes(), UTF_8));
    }
    assertThat(
            driver.executeAsyncScript(
                "axe.run({preload: false}).then(result => arguments[0](result.violations.map(found => found.id + ' ' + found.nodes[0].html).join()))"))
        .as(name)
        .isEqualTo("");
    assertThat(
            driver.executeScript(
                "return document.documentElement.scrollWidth <= window.innerWidth"))
        .as(name)
        .isEqualTo(true);
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<Path> onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
