package sample

type point struct{ x, y int }

func flow(p point, value any, ready chan bool) (total int) {
	if q := (point{1, 2}); p == q {
		total++
	} else if p.x > 0 && !(p.y < 0) || -p.x*2+1 == ^p.y {
		total -= p.x /* a comment that
		ends the line */total <<= 1
	} else {
	}

	for _, n := range []int{1, 2} {
		total += n
	}
	for i, j := 0, 9; i < j; i, j = i+1, j-1 {
		continue
	}
	for range ready {
	}
	for func() bool { return p == point{} }() {
		break
	}

outer:
	for {
		switch total++; total % 3 {
		case 0, 1:
			fallthrough
		default:
			break outer
		}
	}

	switch v := value.(type) {
	case nil, *point, []int:
	case func(int) bool:
		defer v(total)
	}
	switch value.(type) {
	}
	switch { case total > 0: goto done; default: total = 0 }

	select {
	case ok, open := <-ready:
		_, _ = ok, open
	case ready <- true:
		go func(items ...int) {}([]int{
			1,
			2,
		}...)
	default:
	}
	{
		const limit = 1; var low, high int = 0, limit; type pair [2]int
		_ = pair{low, high};;
	}
done:
	return total +
		1
}
