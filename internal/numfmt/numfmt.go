// Package numfmt writes numbers for people to read, with enough digits to tell values apart.
// An availability of 0.999984 is never "100.0%", and a probability of 4e-27 is never "0.00%".
package numfmt

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

const (
	// Undefined stands for a value that does not exist, such as the mean length of stops that never happen.
	Undefined = "–"

	minus = "−"
	// space is a no-break space, so that a number and its unit stay on one line.
	space = "\u00a0"

	usualDigits = 4
	// Outside this range a number is written with a power of ten.
	smallestPlain, largestPlain = 1e-6, 1e12
)

// Number writes x to four significant digits: "0.0303", "12,346", "4 × 10⁻²⁷".
func Number(x float64) string { return Significant(x, usualDigits) }

// Exact writes a number that the user gave with all its digits, but without the noise of binary arithmetic.
func Exact(x float64) string { return Significant(x, 12) }

// Given writes a value of a study: in full if a person could have typed it, and as [Number] does if it was worked out, as 1/33 is.
func Given(x float64) string {
	const typedDigits = 8
	if exact := Exact(x); exact == Significant(x, typedDigits) {
		return exact
	}
	return Number(x)
}

// Significant writes x to that many significant digits, without trailing zeros. Whole digits are never rounded away.
func Significant(x float64, digits int) string {
	if text, ok := special(x); ok {
		return text
	}
	if x == 0 {
		return "0"
	}
	if size := math.Abs(x); size < smallestPlain || size >= largestPlain {
		return scientific(x, digits)
	}
	return trimZeros(Fixed(x, decimalsFor(x, digits)))
}

// Fixed writes x with that many decimals, and with commas between thousands.
func Fixed(x float64, decimals int) string {
	if text, ok := special(x); ok {
		return text
	}
	text := group(strconv.FormatFloat(math.Abs(x), 'f', decimals, 64))
	if x < 0 && strings.Trim(text, "0.") != "" {
		return minus + text
	}
	return text
}

// Count writes a whole number with commas between thousands.
func Count(n int) string { return Fixed(float64(n), 0) }

// CountOf writes a count with its noun: "1 state", "1,024 states".
func CountOf(n int, singular, plural string) string {
	if n == 1 {
		return "1 " + singular
	}
	return Count(n) + " " + plural
}

// BigCount writes a count of any size: in full up to fifteen digits, and then as "1.07 × 10³⁰¹".
func BigCount(n *big.Int) string {
	if digits := n.String(); len(digits) <= 15 {
		return group(digits)
	}
	return powerOfTen(new(big.Float).SetInt(n).Text('e', 2))
}

// Signed puts a plus before the text of a positive change: Signed(x, Number).
func Signed(x float64, format func(float64) string) string {
	if x > 0 {
		return "+" + format(x)
	}
	return format(x)
}

// Money writes an amount after its currency, which may be empty: "EUR 40,000", "€12.50", "0.00346".
func Money(amount float64, currency string) string {
	if text, ok := special(amount); ok {
		return text
	}
	size := math.Abs(amount)
	var text string
	switch {
	case size < 1 || size >= largestPlain:
		text = Significant(size, 3)
	case size < 1000 && size != math.Trunc(size):
		text = Fixed(size, 2)
	default:
		text = Fixed(size, 0)
	}
	if len([]rune(currency)) > 1 {
		currency += space
	}
	if amount < 0 {
		return minus + currency + text
	}
	return currency + text
}

func special(x float64) (text string, ok bool) {
	switch {
	case math.IsNaN(x):
		return Undefined, true
	case math.IsInf(x, 1):
		return "∞", true
	case math.IsInf(x, -1):
		return minus + "∞", true
	}
	return "", false
}

// decimalsFor gives the decimals that show that many significant digits of x, which is finite and not zero.
func decimalsFor(x float64, digits int) int {
	// The nudge keeps 0.00099999999 from being taken as smaller than the 0.001 that it is written as.
	return max(0, digits-1-int(math.Floor(math.Log10(math.Abs(x))+1e-9)))
}

func trimZeros(text string) string {
	if !strings.Contains(text, ".") {
		return text
	}
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

func group(text string) string {
	whole := strings.IndexByte(text, '.')
	if whole < 0 {
		whole = len(text)
	}
	for at := whole - 3; at > 0; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

func scientific(x float64, digits int) string {
	return powerOfTen(strconv.FormatFloat(x, 'e', digits-1, 64))
}

var superscript = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴",
	"5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// powerOfTen turns "-1.50e-07" into "−1.5 × 10⁻⁷".
func powerOfTen(text string) string {
	mantissa, exponent, _ := strings.Cut(text, "e")
	power, _ := strconv.Atoi(exponent)
	mantissa = strings.Replace(trimZeros(mantissa), "-", minus, 1)
	return mantissa + space + "×" + space + "10" + superscript.Replace(strconv.Itoa(power))
}
