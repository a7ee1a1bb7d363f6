package org.oddpress.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PagePatchTest {
  private static String page(String text) {
    return "<html><body><main class=\"op-page\">"
        + text
        + "</main><script>a<b</script></body></html>";
  }

  private static String patch(String old, String fresh) {
    return PagePatch.between(page(old), page(fresh))
        .orElseThrow()
        .toString()
        .replace("\\u003c", "<")
        .replace("\"", "");
  }

  @Test
  void onlyWhatDiffersIsSent() {
    assertThat(patch("<p>a</p>", "<p>a</p>")).isEqualTo("[]");
    assertThat(
            patch(
                "<p>a</p><div><p title=\"x>y\">b<br>c</p></div>",
                "<p>A</p><div><p title=\"x>y\">b<br>C</p></div>"))
        .isEqualTo(
            "[{path:[0],name:p,children:0,from:0,to:0,html:A},"
                + " {path:[1,0],name:p,children:1,from:1,to:1,html:C}]");
    assertThat(patch("<p>a</p><p>c</p>", "<p>a</p><p>b</p><p>c</p>"))
        .isEqualTo("[{path:[],name:main,children:2,from:1,to:1,html:<p>b</p>}]");
  }

  @Test
  void aChangeOutsideTheTextNeedsTheWholePage() {
    assertThat(PagePatch.between(page("a"), page("a").replace("<html>", "<html lang=\"de\">")))
        .isEmpty();
  }
}
