package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.outputs.plain.PlainOutput;
import org.oddpress.outputs.web.WebOutput;

class LibraryTest {
  private static final Path SAMPLER = Path.of("examples/sampler.xml");

  private static String render(ProcessingModel model, Input input, Output output)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(model.render(input, output, RenderOptions.DEFAULT, out)).isEmpty();
    return out.toString(UTF_8);
  }

  private static Input xml(String text) {
    return Input.of(text.getBytes(UTF_8), Path.of("memory.xml"));
  }

  private static Input odd(String specs) {
    return xml(
        "<schemaSpec xmlns='http://www.tei-c.org/ns/1.0' ident='t'>" + specs + "</schemaSpec>");
  }

  @Test
  void aBehaviourOfOnesOwnServesEveryOutput() throws IOException {
    Behaviour aside =
        call ->
            List.of(new Note(call.traits(), Note.Place.MARGIN, call.text("label"), call.content()));
    ProcessingModel model =
        ProcessingModel.builder()
            .odd(odd("<elementSpec ident='seg'><model behaviour='aside'/></elementSpec>"))
            .behaviour("aside", aside)
            .compile();
    Input document = xml(Command.tei("<p>a<seg>b</seg></p>"));
    assertThat(render(model, document, new PlainOutput())).isEqualTo("a [b]\n");
    assertThat(
            Jsoup.parse(render(model, document, new WebOutput())).select(".op-margin-note").text())
        .isEqualTo("b");
  }

  @Test
  void anOutputOfOnesOwnMatchesItsName() throws IOException {
    Output words =
        new Output() {
          @Override
          public String name() {
            return "count";
          }

          @Override
          public void write(Flow flow, Target target) throws IOException {
            target.stream().write(Nodes.text(flow.content()).getBytes(UTF_8));
          }
        };
    ProcessingModel model =
        ProcessingModel.builder()
            .odd(
                odd(
                    "<elementSpec ident='seg'><model output='count'"
                        + " behaviour='omit'/></elementSpec>"))
            .compile();
    assertThat(render(model, xml(Command.tei("<p>a <seg>b</seg> c</p>")), words)).isEqualTo("a c");
  }

  @Test
  void oneModelServesManyThreads() throws IOException, InterruptedException, ExecutionException {
    String alone = render(ProcessingModel.builtIn(), Input.of(SAMPLER), new WebOutput());
    ProcessingModel shared = ProcessingModel.builtIn();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    for (Future<String> page :
        pool.invokeAll(
            Collections.<Callable<String>>nCopies(
                32, () -> render(shared, Input.of(SAMPLER), new WebOutput())))) {
      assertThat(page.get()).isEqualTo(alone);
    }
    pool.shutdown();
  }

  @Test
  void aFaultHasItsPlace() {
    assertThatThrownBy(
            () -> render(ProcessingModel.builtIn(), xml("<TEI>\n<p></TEI>"), new WebOutput()))
        .isInstanceOfSatisfying(
            InputException.class,
            fault -> assertThat(fault.diagnostic().position().line()).isEqualTo(2));
  }

  @Test
  void expressionsSeeNoEnvironment() throws IOException {
    ProcessingModel model =
        ProcessingModel.builder()
            .odd(
                odd(
                    "<elementSpec ident='p'><model behaviour='text'><param name='content'"
                        + " value=\"count(environment-variable('PATH'))\"/></model></elementSpec>"))
            .compile();
    assertThat(render(model, xml(Command.tei("<p/>")), new PlainOutput())).isEqualTo("0\n");
  }
}
