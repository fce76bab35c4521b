import marked.A;
import marked.B;

@A @B @marked.A.V(1) open module marked.up {
  exports marked;
}
