package org.glaux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command line that has been run, in this process or in another, and what came of it. */
public final class Run {
  private static final int PATIENCE_MINUTES = 8;

  public final int status;
  public final String out;
  public final String err;

  private Run(int status, String out, String err) {
    this.status = status;
    this.out = out;
    this.err = err;
  }

  /** Runs {@code glaux} with these arguments in this process. */
  public static Run glaux(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(words(arguments), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs any program in a folder; for integration tests. */
  public static Run process(Path folder, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("glaux-out", ".txt");
    Path err = Files.createTempFile("glaux-err", ".txt");
    Process process =
        new ProcessBuilder(words(command))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", Arrays.toString(command))
          .isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String[] words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
  }

  /** Asserts the exit status, showing the output if it is another. */
  public Run expect(int expected) {
    assertThat(status).as("the status after%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
