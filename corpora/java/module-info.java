@Deprecated
open module example.shapes {
  requires transitive java.sql;
  requires static transitive;
  exports example.shapes to example.app, example.test;
  opens example.shapes.to;
  uses example.Plugin;
  provides example.Plugin with example.shapes.Circle;
}
