// A compact compilation unit: no class around the method.
String greeting = "Hello";

void main() {
  IO.println(greeting + ", world");
}
