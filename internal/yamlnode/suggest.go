package yamlnode

import (
	"fmt"
	"strings"
	"unicode"

	"millwright/internal/prose"
)

// fold drops what people vary in a key or a choice: letter case, and what stands between words.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || r == ' ' {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// Nearest gives the candidate that a word is likeliest to be a slip for, if any is close.
func Nearest(word string, candidates []string) (string, bool) {
	const longestWord = 200
	typed := []rune(fold(word))
	best, bestDistance := "", min(len(typed)/2, max(len(typed)/3, 1), 3)+1
	for _, candidate := range candidates {
		known := []rune(fold(candidate))
		if len(typed) > longestWord || max(len(known)-len(typed), len(typed)-len(known)) >= bestDistance {
			continue
		}
		if d := distance(typed, known); d < bestDistance {
			best, bestDistance = candidate, d
		}
	}
	return best, best != ""
}

// Advice completes a message about an unknown word, with the nearest candidate or a list of them.
func Advice(word string, candidates []string) string {
	const listed = 12
	if meant, ok := Nearest(word, candidates); ok {
		return fmt.Sprintf("did you mean `%s`?", meant)
	}
	if len(candidates) == 0 {
		return "there is none to choose from"
	}
	return "write " + listWords(candidates, listed)
}

func listWords(words []string, most int) string {
	if len(words) > most {
		return fmt.Sprintf("%s or one of the %d others", strings.Join(words[:most-1], ", "), len(words)-most+1)
	}
	return prose.List(words, "or")
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
