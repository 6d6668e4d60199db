package org.cofactor.poly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cofactor.control.LimitException;
import org.cofactor.field.Field;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.field.internal.PlainProduct;

/**
 * Elements of an extension as one vector of the base field for each power of the generator, so that
 * bulk operations and products are the base field's own.
 */
final class ExtensionVector<T> extends FieldVector<Polynomial<T>> {
  private static final long serialVersionUID = 1;

  private final ExtensionField<T> owner;
  private final List<FieldVector<T>> planes;

  ExtensionVector(ExtensionField<T> field, int length) {
    this(field, zeros(field.overflow.field(), field.overflow.length(), length));
  }

  private ExtensionVector(ExtensionField<T> field, List<FieldVector<T>> planes) {
    super(field);
    owner = field;
    this.planes = planes;
  }

  private static <T> List<FieldVector<T>> zeros(Field<T> base, int count, int length) {
    List<FieldVector<T>> planes = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      planes.add(base.vector(length));
    }
    return planes;
  }

  private static <T> List<FieldVector<T>> planesOf(FieldVector<Polynomial<T>> x) {
    return ((ExtensionVector<T>) x).planes;
  }

  private Field<T> base() {
    return owner.overflow.field();
  }

  @Override
  public int length() {
    return planes.get(0).length();
  }

  @Override
  public Polynomial<T> get(int i) {
    FieldVector<T> element = base().vector(planes.size());
    for (int k = 0; k < planes.size(); k++) {
      element.set(k, planes.get(k).get(i));
    }
    return Polynomial.owning(element);
  }

  @Override
  public void set(int i, Polynomial<T> value) {
    Polynomial<T> reduced = owner.reduce(value);
    for (int k = 0; k < planes.size(); k++) {
      planes.get(k).set(i, reduced.coefficient(k));
    }
  }

  @Override
  public boolean isZero(int i) {
    for (FieldVector<T> plane : planes) {
      if (!plane.isZero(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void copy(int at, FieldVector<Polynomial<T>> x, int from, int count) {
    for (int k = 0; k < planes.size(); k++) {
      planes.get(k).copy(at, planesOf(x).get(k), from, count);
    }
  }

  @Override
  public void scale(Polynomial<T> c, int from, int to) {
    FieldVector<Polynomial<T>> scaled = owner.vector(to - from);
    scaled.addMultiple(0, c, this, from, to - from);
    copy(from, scaled, 0, to - from);
  }

  /** Plane j of x is added by the coordinates of c times the generator's j-th power. */
  @Override
  public void addMultiple(
      int at, Polynomial<T> c, FieldVector<Polynomial<T>> x, int from, int count) {
    int degree = planes.size();
    if (4 * count < degree) {
      super.addMultiple(at, c, x, from, count);
      return;
    }
    FieldVector<T> column = owner.reduce(c).terms.slice(0, degree);
    for (int j = 0; j < degree; j++) {
      FieldVector<T> source = planesOf(x).get(j);
      // Primitive storage is fastest when both operands start at one index.
      source = at == from ? source : source.slice(from - at, from + count);
      for (int k = 0; k < degree; k++) {
        if (!column.isZero(k)) {
          planes.get(k).addMultiple(at, column.get(k), source, at, count);
        }
      }
      T top = column.get(degree - 1);
      column = column.slice(-1, degree - 1);
      column.addMultiple(0, top, owner.overflow, 0, degree);
    }
  }

  @Override
  public void multiplyEach(FieldVector<Polynomial<T>> x) {
    int length = length();
    List<FieldVector<T>> sums = zeros(base(), 2 * planes.size() - 1, length);
    FieldVector<T> product = base().vector(length);
    for (int j = 0; j < planes.size(); j++) {
      for (int k = 0; k < planes.size(); k++) {
        product.copy(0, planes.get(j), 0, length);
        product.multiplyEach(planesOf(x).get(k));
        sums.get(j + k).addMultiple(0, base().one(), product, 0, length);
      }
    }
    copy(0, reduced(owner, sums), 0, length);
  }

  @Override
  public FieldVector<Polynomial<T>> gather(int[] places) {
    return eachPlane(plane -> plane.gather(places));
  }

  @Override
  public FieldVector<Polynomial<T>> sumsBy(int[] places, int length) {
    return eachPlane(plane -> plane.sumsBy(places, length));
  }

  @Override
  public FieldVector<Polynomial<T>> reversed() {
    return eachPlane(FieldVector::reversed);
  }

  private FieldVector<Polynomial<T>> eachPlane(UnaryOperator<FieldVector<T>> operation) {
    return new ExtensionVector<>(owner, planes.stream().map(operation).toList());
  }

  /** Folds the planes of the higher powers into the others. */
  private static <T> FieldVector<Polynomial<T>> reduced(
      ExtensionField<T> field, List<FieldVector<T>> planes) {
    int degree = field.overflow.length();
    for (int top = planes.size() - 1; top >= degree; top--) {
      for (int k = 0; k < degree; k++) {
        if (!field.overflow.isZero(k)) {
          FieldVector<T> high = planes.get(top);
          planes
              .get(top - degree + k)
              .addMultiple(0, field.overflow.get(k), high, 0, high.length());
        }
      }
    }
    return new ExtensionVector<>(field, List.copyOf(planes.subList(0, degree)));
  }

  /** Kronecker's substitution: the planes lie end to end, as far apart as a product is long. */
  static <T> List<FieldVector<Polynomial<T>>> multiply(
      ExtensionField<T> field, MatrixProduct<Polynomial<T>> product) {
    int left = Math.min(product.leftLength(), product.to());
    int right = Math.min(product.rightLength(), product.to());
    if (Math.min(left, right) <= 2) {
      return PlainProduct.multiply(field, product);
    }
    int degree = field.overflow.length();
    // The powers below the window may run into the unread ones above it.
    int stride = Math.max(product.to(), left + right - 1 - product.from());
    if ((2L * degree - 1) * stride > 1 << 28) {
      throw new LimitException("a product over the extension has more than 2^28 coordinates");
    }
    Function<FieldVector<Polynomial<T>>, FieldVector<T>> join =
        x -> {
          int count = Math.min(x.length(), product.to());
          FieldVector<T> joined = field.overflow.field().vector((degree - 1) * stride + count);
          for (int k = 0; k < degree; k++) {
            joined.copy(k * stride, planesOf(x).get(k), 0, count);
          }
          return joined;
        };
    List<FieldVector<Polynomial<T>>> entries = new ArrayList<>();
    for (FieldVector<T> whole :
        field
            .overflow
            .field()
            .multiply(
                new MatrixProduct<>(
                    product.left().stream().map(join).toList(),
                    product.right().stream().map(join).toList(),
                    product.inner(),
                    product.from(),
                    (2 * degree - 2) * stride + product.to()))) {
      int length = product.to() - product.from();
      entries.add(
          reduced(
              field,
              IntStream.range(0, 2 * degree - 1)
                  .mapToObj(k -> whole.slice(k * stride, k * stride + length))
                  .toList()));
    }
    return entries;
  }
}
