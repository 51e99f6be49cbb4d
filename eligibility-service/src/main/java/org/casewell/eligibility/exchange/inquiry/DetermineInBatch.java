package org.casewell.eligibility.exchange.inquiry;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.casewell.eligibility.core.policy.EngineRefusals;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.input.Lines;
import org.casewell.platform.input.Spool;
import org.casewell.platform.problem.Problem;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.Determination;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Decides a file with one application on each line. All batches share one thread for each core. */
@Singleton
class DetermineInBatch {
  @Schema(description = "The answer to a line that could not be decided.")
  public record BadLine(
      @Schema(description = "The line of the request, counted from 1.", examples = "7") long line,
      @JsonUnwrapped Problem problem) {}

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final ExecutorService threads =
      Executors.newFixedThreadPool(CORES, work -> new Thread(work, "determinations"));
  private final JsonBodies bodies;
  private final ObjectWriter json;

  DetermineInBatch(JsonBodies bodies, ObjectMapper json) {
    this.bodies = bodies;
    this.json = json.writer();
  }

  void run(InputStream requests, OutputStream answers, Function<Application, Determination> decide)
      throws IOException {
    try (InputStream spooled = Spool.of(requests)) {
      new ParallelAnswers(threads, CORES, lines -> answerLines(lines, decide), answers)
          .answerAll(spooled);
    }
  }

  @PreDestroy
  void stop() {
    threads.shutdown();
  }

  private byte[] answerLines(List<Lines.Line> lines, Function<Application, Determination> decide) {
    var text = new ByteArrayBuilder();
    try (JsonGenerator generator = json.createGenerator(text)) {
      generator.setRootValueSeparator(null);
      for (Lines.Line line : lines) {
        json.writeValue(generator, answer(line, decide));
        generator.writeRaw('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }

  private Record answer(Lines.Line line, Function<Application, Determination> decide) {
    try {
      return decide.apply(bodies.read(line, Application.class));
    } catch (Refusal refusal) {
      return new BadLine(line.number(), refusal.problem());
    } catch (ImpossibleFactsException impossible) {
      return new BadLine(line.number(), EngineRefusals.of(impossible).problem());
    } catch (NoPolicyException missing) {
      return new BadLine(line.number(), EngineRefusals.of(missing).problem());
    }
  }
}
