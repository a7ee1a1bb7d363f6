package org.oddpress.schema.internal.validate;

import com.thaiopensource.datatype.xsd.DatatypeLibraryFactoryImpl;
import com.thaiopensource.xml.util.WellKnownNamespaces;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relaxng.datatype.Datatype;
import org.relaxng.datatype.DatatypeBuilder;
import org.relaxng.datatype.DatatypeException;
import org.relaxng.datatype.DatatypeLibrary;
import org.relaxng.datatype.DatatypeLibraryFactory;
import org.relaxng.datatype.DatatypeStreamingValidator;
import org.relaxng.datatype.ValidationContext;

/**
 * Jing's datatypes, but those of ids and pointers tell of each value that they accept. Jing's own
 * check of ids cannot be used with a grammar that has {@code anyElement}.
 */
final class TellingDatatypes implements DatatypeLibraryFactory {
  private static final Map<String, TypedValue.Type> TYPES =
      Map.of(
          "ID",
          TypedValue.Type.ID,
          "IDREF",
          TypedValue.Type.IDREF,
          "IDREFS",
          TypedValue.Type.IDREF,
          "anyURI",
          TypedValue.Type.URI);

  private final DatatypeLibraryFactory jing = new DatatypeLibraryFactoryImpl();

  /** A context of validation that wants to be told. */
  interface Listener {
    void accepted(TypedValue.Type type, String value);
  }

  @Override
  public @Nullable DatatypeLibrary createDatatypeLibrary(String namespace) {
    DatatypeLibrary library =
        namespace.equals(WellKnownNamespaces.RELAX_NG_COMPATIBILITY_DATATYPES)
            ? jing.createDatatypeLibrary(WellKnownNamespaces.XML_SCHEMA_DATATYPES)
            : jing.createDatatypeLibrary(namespace);
    return library == null ? null : new Library(library);
  }

  private record Library(DatatypeLibrary plain) implements DatatypeLibrary {
    @Override
    public DatatypeBuilder createDatatypeBuilder(String name) throws DatatypeException {
      DatatypeBuilder builder = plain.createDatatypeBuilder(name);
      TypedValue.Type type = TYPES.get(name);
      return type == null ? builder : new Builder(builder, type);
    }

    @Override
    public Datatype createDatatype(String name) throws DatatypeException {
      return createDatatypeBuilder(name).createDatatype();
    }
  }

  private record Builder(DatatypeBuilder plain, TypedValue.Type type) implements DatatypeBuilder {
    @Override
    public void addParameter(String name, String value, ValidationContext context)
        throws DatatypeException {
      plain.addParameter(name, value, context);
    }

    @Override
    public Datatype createDatatype() throws DatatypeException {
      return new Telling(plain.createDatatype(), type);
    }
  }

  private record Telling(Datatype plain, TypedValue.Type type) implements Datatype {
    @Override
    public boolean isValid(String value, ValidationContext context) {
      boolean isValid = plain.isValid(value, context);
      if (isValid) {
        tell(value, context);
      }
      return isValid;
    }

    @Override
    public void checkValid(String value, ValidationContext context) throws DatatypeException {
      plain.checkValid(value, context);
      tell(value, context);
    }

    private void tell(String value, ValidationContext context) {
      if (context instanceof Listener listener) {
        listener.accepted(type, value);
      }
    }

    @Override
    public DatatypeStreamingValidator createStreamingValidator(ValidationContext context) {
      return plain.createStreamingValidator(context);
    }

    @Override
    public @Nullable Object createValue(String value, ValidationContext context) {
      return plain.createValue(value, context);
    }

    @Override
    public boolean sameValue(Object one, Object other) {
      return plain.sameValue(one, other);
    }

    @Override
    public int valueHashCode(Object value) {
      return plain.valueHashCode(value);
    }

    @Override
    public int getIdType() {
      return plain.getIdType();
    }

    @Override
    public boolean isContextDependent() {
      return plain.isContextDependent();
    }
  }
}
