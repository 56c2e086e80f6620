package decompose

import "slices"

// each gives the result of ask for every item, or the first error.
func each[Item, Result any](items []Item, ask func(Item) (Result, error)) ([]Result, error) {
	results := make([]Result, len(items))
	for i, item := range items {
		var err error
		if results[i], err = ask(item); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func mapped[Item, Result any](items []Item, convert func(Item) Result) []Result {
	results := make([]Result, len(items))
	for i, item := range items {
		results[i] = convert(item)
	}
	return results
}

func transposed[T any](rows [][]T) [][]T {
	columns := make([][]T, len(rows[0]))
	for j := range columns {
		columns[j] = make([]T, len(rows))
		for i, row := range rows {
			columns[j][i] = row[j]
		}
	}
	return columns
}

func ones(length int) []float64 { return slices.Repeat([]float64{1}, length) }
