package org.oddpress.engine.internal.saxon;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import net.sf.saxon.expr.Component;
import net.sf.saxon.expr.DynamicFunctionCall;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.PseudoExpression;
import net.sf.saxon.expr.SimpleStepExpression;
import net.sf.saxon.expr.SystemFunctionCall;
import net.sf.saxon.expr.TailCallLoop;
import net.sf.saxon.expr.UserFunctionCall;
import net.sf.saxon.expr.instruct.Actor;
import net.sf.saxon.expr.instruct.TemplateRule;
import net.sf.saxon.functions.hof.UserFunctionReference;
import net.sf.saxon.query.XQueryExpression;
import net.sf.saxon.query.XQueryFunction;
import net.sf.saxon.s9api.XPathExecutable;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.Mode;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link Checkpoint} into every loop and function call of compiled code. Saxon itself never
 * looks whether it should stop. This is done after compiling, so it hinders no optimisation.
 */
public final class Checkpoints {
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  private Checkpoints() {}

  public static void addTo(XQueryExpression query) {
    Checkpoints checkpoints = new Checkpoints();
    for (XQueryFunction function :
        query.getMainModule().getGlobalFunctionLibrary().getFunctionDefinitions()) {
      checkpoints.visit(function.getUserFunction());
    }
    query.getMainModule().getAllGlobalVariables().forEach(checkpoints::visit);
  }

  public static void addTo(XPathExecutable path) {
    new Checkpoints().visit(path.getUnderlyingExpression().getInternalExpression());
  }

  public static void addTo(XsltExecutable stylesheet) throws XPathException {
    Checkpoints checkpoints = new Checkpoints();
    for (Component component :
        stylesheet
            .getUnderlyingCompiledStylesheet()
            .getTopLevelPackage()
            .getComponentIndex()
            .values()) {
      if (component.getActor() instanceof Mode mode) {
        mode.processRules(
            rule -> {
              checkpoints.visit(rule.getPattern());
              if (rule.getAction() instanceof TemplateRule template) {
                checkpoints.visit(template.getBody());
              }
            });
      } else {
        checkpoints.visit(component.getActor());
      }
    }
  }

  private void visit(@Nullable Actor declaration) {
    if (declaration != null) {
      visit(declaration.getBody());
    }
  }

  private void visit(@Nullable Expression expression) {
    if (expression == null || !visited.add(expression)) {
      return;
    }
    if (expression instanceof UserFunctionReference reference) {
      visit(reference.getNominalTarget());
    }
    for (Operand operand : expression.operands()) {
      Expression child = operand.getChildExpression();
      visit(child);
      if (needsCheckpoint(expression, operand)) {
        Checkpoint checkpoint = new Checkpoint(child);
        visited.add(checkpoint);
        operand.setChildExpression(checkpoint);
      }
    }
  }

  private static boolean needsCheckpoint(Expression parent, Operand operand) {
    Expression child = operand.getChildExpression();
    // The parents of these rely on their class.
    if (operand.getOperandRole().isConstrainedClass()
        || parent instanceof SimpleStepExpression
        || child instanceof PseudoExpression
        || child instanceof Checkpoint) {
      return false;
    }
    return operand.isEvaluatedRepeatedly()
        || parent instanceof TailCallLoop
        || child instanceof UserFunctionCall
        || child instanceof DynamicFunctionCall
        || (child instanceof SystemFunctionCall call
            && call.getFunctionName().getLocalPart().equals("apply"));
  }
}
