module example {
  requires org.cofactor;
}
