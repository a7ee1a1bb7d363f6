package org.oddpress.engine.internal.saxon;

import java.util.Set;
import java.util.function.Supplier;
import net.sf.saxon.expr.CastExpression;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.FirstItemExpression;
import net.sf.saxon.expr.parser.ExpressionTool;
import net.sf.saxon.expr.parser.ExpressionVisitor;
import net.sf.saxon.expr.parser.RoleDiagnostic;
import net.sf.saxon.expr.parser.TypeChecker;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.NumericType;
import net.sf.saxon.value.Cardinality;
import net.sf.saxon.value.SequenceType;

/**
 * Accepts the arguments that eXist accepts and the standard does not: several items where one is
 * due (the first counts), and a string or number where another atomic type is due (it is cast).
 */
final class LenientTypes extends TypeChecker {
  private static final Set<BuiltInAtomicType> CAST_TO =
      Set.of(
          BuiltInAtomicType.STRING,
          BuiltInAtomicType.DATE,
          BuiltInAtomicType.DATE_TIME,
          BuiltInAtomicType.TIME,
          BuiltInAtomicType.INTEGER,
          BuiltInAtomicType.DOUBLE);

  @Override
  public Expression staticTypeCheck(
      Expression supplied,
      SequenceType required,
      Supplier<RoleDiagnostic> role,
      ExpressionVisitor visitor)
      throws XPathException {
    if (Cardinality.allowsMany(required.getCardinality())
        || !role.get().getMessage().contains(" argument of ")) {
      return super.staticTypeCheck(supplied, required, role, visitor);
    }
    Expression argument =
        Cardinality.allowsMany(supplied.getCardinality())
            ? FirstItemExpression.makeFirstItemExpression(supplied)
            : supplied;
    boolean stringForNumber =
        required.getPrimaryType() instanceof NumericType
            && argument.getItemType() == BuiltInAtomicType.STRING;
    if ((stringForNumber ? BuiltInAtomicType.DOUBLE : required.getPrimaryType())
            instanceof BuiltInAtomicType type
        && CAST_TO.contains(type)) {
      Expression atomic =
          super.staticTypeCheck(argument, SequenceType.OPTIONAL_ATOMIC, role, visitor);
      argument = new CastExpression(atomic, type, true);
      ExpressionTool.copyLocationInfo(supplied, argument);
      argument =
          argument.typeCheck(visitor, visitor.getConfiguration().getDefaultContextItemStaticInfo());
    }
    return super.staticTypeCheck(argument, required, role, visitor);
  }
}
