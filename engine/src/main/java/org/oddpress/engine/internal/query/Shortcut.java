package org.oddpress.engine.internal.query;

import java.util.List;
import net.sf.saxon.om.NodeInfo;

/**
 * A predicate, or as much of one as can be decided without Saxon. Most are of a few simple kinds,
 * and a call into Saxon costs many times what they do; one that is never needed need not be
 * compiled.
 */
public interface Shortcut {
  /** What a shortcut says. */
  enum Answer {
    YES,
    NO,
    ASK_SAXON;

    static Answer of(boolean truth) {
      return truth ? YES : NO;
    }
  }

  Shortcut NONE = (node, scope) -> Answer.ASK_SAXON;

  Answer test(NodeInfo node, Scope scope);

  /** Tries the operands from the left, as long as they give the answer that decides nothing. */
  static Shortcut chain(List<Shortcut> operands, Answer undecided) {
    Shortcut[] all = operands.toArray(new Shortcut[0]);
    return all.length == 1
        ? all[0]
        : (node, scope) -> {
          for (Shortcut operand : all) {
            Answer answer = operand.test(node, scope);
            if (answer != undecided) {
              return answer;
            }
          }
          return undecided;
        };
  }

  static Shortcut not(Shortcut operand) {
    return (node, scope) -> {
      Answer answer = operand.test(node, scope);
      return answer == Answer.ASK_SAXON ? answer : Answer.of(answer == Answer.NO);
    };
  }
}
