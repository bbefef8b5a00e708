/** A program that uses Thicket. Without this file it runs on the class path. */
module example {
  requires dev.thicket;
}
