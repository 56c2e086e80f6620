package stoplog

import "slices"

// Fate is what became of a row.
type Fate uint8

// The fates of a row.
const (
	// Used rows begin a stop, and Merged rows repeat, overlap or touch one.
	Used Fate = iota
	Merged
	// Idle rows give idle time.
	Idle
	// Filtered rows are not selected.
	Filtered
	// Outside rows lie wholly outside the window.
	Outside
	// Short rows belong to a stop below the minimum length.
	Short
	// Heading rows are the header, its repeats, and the titles above it.
	Heading
	// Note rows are totals and remarks.
	Note
	Empty
	fateCount
)

// Account says what became of every row in the file.
type Account struct {
	Fates [fateCount]Tally
	// Open counts the rows with no end, which are taken to last to the end of the window.
	Open int
}

// Tally counts the rows of one fate.
type Tally struct {
	Count int
	// First holds the numbers of the first few, in order.
	First []int
}

// Rows counts all rows.
func (a Account) Rows() int {
	total := 0
	for _, tally := range a.Fates {
		total += tally.Count
	}
	return total
}

// listedRows is how many rows of each fate are named by number.
const listedRows = 8

func (a *Account) add(fate Fate, row int) {
	tally := &a.Fates[fate]
	tally.Count++
	if len(tally.First) == listedRows && row > tally.First[listedRows-1] {
		return
	}
	at, _ := slices.BinarySearch(tally.First, row)
	tally.First = slices.Insert(tally.First, at, row)
	tally.First = tally.First[:min(len(tally.First), listedRows)]
}
