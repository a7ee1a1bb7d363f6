package org.oddpress.schema.internal.vocabulary;

import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Warns of the parts of a merged ODD that have no effect. */
record IneffectiveChanges(Vocabulary vocabulary, Report report) {
  void find(XdmNode declaration) {
    if (Elements.name(declaration).matches("(module|element|class|macro|data)Ref")
        && Elements.attribute(declaration, "key").isEmpty()
        && declaration.attribute("url") == null) {
      vocabulary.warnOfNoTarget(declaration);
    }
    for (XdmNode member : Elements.descendants(declaration, "memberOf")) {
      String key = Elements.attribute(member, "key");
      if (key.isEmpty()) {
        vocabulary.warnOfNoTarget(member);
      } else if (!vocabulary.specs.containsKey(key) && !vocabulary.isRemoved(key)) {
        report.warn(
            Positions.of(member),
            "there is no class '"
                + key
                + "', so this memberOf is skipped"
                + vocabulary.spellingHint(key));
      }
    }
    if (Elements.is(declaration, "constraintSpec")) {
      deletion(declaration, "");
    } else {
      Elements.children(declaration, "constraintSpec")
          .forEach(constraint -> deletion(constraint, Elements.attribute(declaration, "ident")));
    }
  }

  /** The owner is empty for the schema as a whole. */
  private void deletion(XdmNode constraint, String owner) {
    if (Mode.of(constraint) != Mode.DELETE) {
      return;
    }
    String ident = Elements.attribute(constraint, "ident");
    List<String> owners = vocabulary.ownersOf("constraintSpec", ident).map(Spec::key).toList();
    if (owners.isEmpty() && (!owner.isEmpty() || vocabulary.withdrawnConstraints.contains(ident))) {
      report.warn(
          Positions.of(constraint),
          "there is no constraint '" + ident + "' to delete; a verdict names each in brackets");
    } else if (!owner.isEmpty() && !owners.contains(owner)) {
      report.warn(
          Positions.of(constraint),
          "the constraint '"
              + ident
              + "' belongs to '"
              + owners.get(0)
              + "', and so stays; delete it there, or directly in the schemaSpec");
    }
  }
}
