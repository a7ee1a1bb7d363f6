package org.oddpress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.internal.text.Spaces;

class SubcommandTest {

  @ParameterizedTest
  @CsvSource({
    "RENDER, odd out to param css words images select fragment for paper font font-dir line-numbers"
        + " odd-path no-base dialect var module map catalog allow book title reference-doc",
    "SITE, odd out param css words images select for odd-path no-base dialect var module map"
        + " catalog allow paper font font-dir line-numbers cache title home base-url downloads"
        + " tiles depth split template print-template",
    "PREVIEW, odd param css words images select for paper font font-dir line-numbers odd-path"
        + " no-base dialect var module map catalog allow port no-open editor p5 fetch vault cache"
        + " title home base-url downloads tiles depth split template",
    "LSP, odd param css words images select for paper font font-dir line-numbers odd-path"
        + " no-base dialect var module map catalog allow port no-open editor p5 fetch vault cache"
        + " title home base-url downloads tiles depth split template stdio",
    "EXPLAIN, odd to param css words images select for odd-path no-base dialect var module map"
        + " catalog allow",
    "CHECK, odd to param css words images select for odd-path no-base dialect var module map"
        + " catalog allow",
    "INIT, ''",
    "VALIDATE, odd odd-path map catalog allow p5 fetch vault cache",
    "SCHEMA, odd out to param css odd-path map catalog allow p5 fetch vault cache title base-url"
  })
  void eachTakesItsOwnOptionsAndTheGeneralOnes(Subcommand command, String own) {
    assertThat(command.flags)
        .map(Flag::longName)
        .containsExactlyInAnyOrderElementsOf(Spaces.tokens(own + " strict quiet json debug help"));
  }

  @Test
  void anOptionOfOthersIsAnsweredWithTheirNames() {
    assertThat(Subcommand.SITE.notTaken(Flag.PORT))
        .isEqualTo("--port is not an option of site; leave it out (it is for preview, lsp)");
  }
}
