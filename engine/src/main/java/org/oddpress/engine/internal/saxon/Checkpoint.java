package org.oddpress.engine.internal.saxon;

import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.OperandRole;
import net.sf.saxon.expr.UnaryExpression;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.elab.BooleanEvaluator;
import net.sf.saxon.expr.elab.Elaborator;
import net.sf.saxon.expr.elab.ItemEvaluator;
import net.sf.saxon.expr.elab.PullEvaluator;
import net.sf.saxon.expr.elab.PushEvaluator;
import net.sf.saxon.expr.elab.SequenceEvaluator;
import net.sf.saxon.expr.elab.UnicodeStringEvaluator;
import net.sf.saxon.expr.parser.RebindingMap;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.XPathException;
import org.oddpress.engine.internal.limits.Watchdog;

/** An expression that has its operand's value, unless the {@link Watchdog} says that time is up. */
final class Checkpoint extends UnaryExpression {
  Checkpoint(Expression operand) {
    super(operand);
  }

  @Override
  protected OperandRole getOperandRole() {
    return OperandRole.SAME_FOCUS_ACTION;
  }

  @Override
  public int getImplementationMethod() {
    return getBaseExpression().getImplementationMethod();
  }

  @Override
  public Expression copy(RebindingMap rebindings) {
    return new Checkpoint(getBaseExpression().copy(rebindings));
  }

  @Override
  public SequenceIterator iterate(XPathContext context) throws XPathException {
    return makeElaborator().elaborateForPull().iterate(context);
  }

  @Override
  public Elaborator getElaborator() {
    return new Evaluators(getBaseExpression().makeElaborator(), getLocation().getLineNumber());
  }

  /** Saxon asks for an evaluator that suits the way in which the value is used. */
  private static final class Evaluators extends Elaborator {
    private final Elaborator operand;
    private final int line;

    Evaluators(Elaborator operand, int line) {
      this.operand = operand;
      this.line = line;
    }

    @Override
    public SequenceEvaluator eagerly() {
      return checked(operand.eagerly());
    }

    @Override
    public SequenceEvaluator lazily(boolean repeatable, boolean required) {
      return checked(operand.lazily(repeatable, required));
    }

    private SequenceEvaluator checked(SequenceEvaluator evaluator) {
      return context -> {
        Watchdog.checkpoint(line);
        return evaluator.evaluate(context);
      };
    }

    @Override
    public PullEvaluator elaborateForPull() {
      PullEvaluator evaluator = operand.elaborateForPull();
      return context -> {
        Watchdog.checkpoint(line);
        return evaluator.iterate(context);
      };
    }

    @Override
    public PushEvaluator elaborateForPush() {
      PushEvaluator evaluator = operand.elaborateForPush();
      return (output, context) -> {
        Watchdog.checkpoint(line);
        return evaluator.processLeavingTail(output, context);
      };
    }

    @Override
    public ItemEvaluator elaborateForItem() {
      ItemEvaluator evaluator = operand.elaborateForItem();
      return context -> {
        Watchdog.checkpoint(line);
        return evaluator.eval(context);
      };
    }

    @Override
    public BooleanEvaluator elaborateForBoolean() {
      BooleanEvaluator evaluator = operand.elaborateForBoolean();
      return context -> {
        Watchdog.checkpoint(line);
        return evaluator.eval(context);
      };
    }

    @Override
    public UnicodeStringEvaluator elaborateForUnicodeString(boolean emptyIfAbsent) {
      UnicodeStringEvaluator evaluator = operand.elaborateForUnicodeString(emptyIfAbsent);
      return context -> {
        Watchdog.checkpoint(line);
        return evaluator.eval(context);
      };
    }
  }
}
