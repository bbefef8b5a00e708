// Answers the requests of dev.thicket.bench.support.ReferenceProcess with go/parser.
package main

import (
	"bufio"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"os"
	"runtime"
	"strings"
	"time"
)

func parse(text []byte) (*ast.File, error) {
	return parser.ParseFile(token.NewFileSet(), "", text, parser.SkipObjectResolution)
}

// end is where a node ends, not counting the empty statements that it ends with.
func end(node ast.Node) token.Pos {
	switch n := node.(type) {
	case *ast.LabeledStmt:
		return endOfList(n.Colon, n.Stmt)
	case *ast.CaseClause:
		return endOfList(n.Colon, n.Body...)
	case *ast.CommClause:
		return endOfList(n.Colon, n.Body...)
	}
	return node.End()
}

func endOfList(colon token.Pos, list ...ast.Stmt) token.Pos {
	for i := len(list) - 1; i >= 0; i-- {
		if _, empty := list[i].(*ast.EmptyStmt); !empty {
			return end(list[i])
		}
	}
	return colon + 1
}

func spans(file *ast.File) string {
	var out strings.Builder
	var guard ast.Node // go/ast wraps the expression x.(type) of a switch in a statement.
	ast.Inspect(file, func(node ast.Node) bool {
		kind := ""
		switch n := node.(type) {
		case *ast.EmptyStmt:
		case *ast.TypeSwitchStmt:
			kind = "STATEMENT"
			guard, _ = n.Assign.(*ast.ExprStmt)
		case ast.Stmt:
			kind = "STATEMENT"
		case *ast.CallExpr:
			kind = "CALL"
		case *ast.BinaryExpr:
			kind = "BINARY"
		}
		if kind != "" && node != guard {
			fmt.Fprintln(&out, kind, node.Pos()-1, end(node)-1) // Positions count from 1.
		}
		return true
	})
	return out.String()
}

var kept [][]byte

func answer(request string, text []byte) (string, error) {
	switch request {
	case "version":
		return "go/parser of " + runtime.Version(), nil
	case "keep":
		kept = append(kept, text)
		return "", nil
	case "time", "visit":
		began := time.Now()
		for _, each := range kept {
			file, err := parse(each)
			if err != nil {
				return "", err
			}
			if request == "visit" {
				ast.Inspect(file, func(ast.Node) bool { return true })
			}
		}
		return fmt.Sprint(time.Since(began).Seconds()), nil
	}
	file, err := parse(text)
	switch {
	case err != nil:
		return "", err
	case request == "read":
		return strings.TrimPrefix(string(text), "\uFEFF"), nil
	case request == "spans":
		return spans(file), nil
	}
	return "", nil
}

func main() {
	runtime.GOMAXPROCS(1)
	in := bufio.NewReader(os.Stdin)
	for {
		var request string
		var length int
		if _, err := fmt.Fscanln(in, &request, &length); err != nil {
			return
		}
		text := make([]byte, length)
		if _, err := io.ReadFull(in, text); err != nil {
			return
		}
		status := "ok"
		reply, err := answer(request, text)
		if err != nil {
			status, reply = "error", err.Error()
		}
		fmt.Printf("%s %d\n%s", status, len(reply), reply)
	}
}
