// Package sample uses the corners of Go's types.
package sample

import (
	"fmt"
	. "math"
	_ "os"
	str "strings"
)

import "unsafe"

const N = 4

const (
	Low Level = iota << 1
	High
	mask, bits = 0x_FF &^ 0b11, 0o7 + 017
	tiny       = 0x1.8p-2 + 1_0.e+3i - .5
)

type (
	Level   uint8
	Alias   = map[string][]*Level
	Squares [N * N]int
	Sized   [unsafe.Sizeof(Low) | 1]byte

	List[T any]                       struct{ head, tail *node[T] }
	Pair[K comparable, V fmt.Stringer] struct {
		Key   K `json:"key"`
		Value [N]V
		*List[K]
		fmt.Formatter
	}
	Pointer[P *Level,]         struct{}
	Either[P *Level | ~uint16] struct{}
	Slice[P *[]int]            []P
	Grid[Row [N]*Level]        []Row
	Both[A, B any]             func(A, ...B) (n int, err error)
)

type node[T any] struct {
	value T
	next  *node[T]
}

type Number interface {
	~int | ~float64 | Level
	fmt.Stringer
	Less(other any) bool
}

var (
	in      <-chan chan<- int
	nested  chan (<-chan int)
	relay   chan<- chan int
	factory func() func(int) (Level, error)
	table   = [...]struct{ a, b rune }{{'a', '\''}, 3: {b: '\u00e9'}}
	method  = interface{ Error() string }.Error
	größe   = (*List[int]).Push
)

func external(List[int], []Level, [N]int)

func (l *List[T]) Push(values ...T) {
	for _, value := range values {
		l.head = &node[T]{value: value, next: l.head}
	}
}

func Map[S ~[]E, E, R any](items S, f func(E) R) (mapped []R) {
	for i := range items {
		mapped = append(mapped, f(items[i]))
	}
	return
}

func conversions() {
	_ = []byte("text")[1:2:3]
	_ = (<-chan int)(nil)
	_ = <-chan int(nil)
	_ = (func())(nil)
	_ = func() int(nil)
	_ = (*[]int)(nil)
	_ = make(map[string]chan<- int, N)
	_ = Map[[]string, string, int](str.Fields(`a
b`), func(s string) int { return len(s) * int(Pi/Pi) })
}
