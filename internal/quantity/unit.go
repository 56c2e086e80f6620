package quantity

import "strings"

// Unit is a unit of time. The zero Unit is the hour.
type Unit int

// The units that a study may count in.
const (
	Hour Unit = iota
	Day
	Week
	Month
	Year
	Minute
	Second
)

var units = [...]struct {
	symbol, name string
	seconds      float64
	spellings    string
}{
	Hour:   {"h", "hour", 3600, "hr hrs hours"},
	Day:    {"d", "day", 24 * 3600, "days dy dys"},
	Week:   {"wk", "week", 168 * 3600, "w wks weeks"},
	Month:  {"mo", "month", 730 * 3600, "mos mon mth mths months"},
	Year:   {"y", "year", 8760 * 3600, "yr yrs years annum"},
	Minute: {"min", "minute", 60, "mins minutes"},
	Second: {"s", "second", 1, "sec secs seconds"},
}

var unitBySpelling = func() map[string]Unit {
	all := map[string]Unit{}
	for i, unit := range units {
		for _, spelling := range append(strings.Fields(unit.spellings), unit.symbol, unit.name) {
			all[spelling] = Unit(i)
		}
	}
	return all
}()

// ParseUnit reads a unit of time in any letter case and common spelling.
func ParseUnit(text string) (Unit, bool) {
	unit, ok := unitBySpelling[strings.TrimSuffix(strings.ToLower(text), ".")]
	return unit, ok
}

// Symbols lists the units' symbols, which cannot name a parameter.
func Symbols() []string {
	symbols := make([]string, len(units))
	for i, unit := range units {
		symbols[i] = unit.symbol
	}
	return symbols
}

// String gives the symbol, such as "h".
func (u Unit) String() string { return units[u].symbol }

// Name gives the singular name, such as "hour". The plural adds an s.
func (u Unit) Name() string { return units[u].name }

// In gives the length of one u in another unit: Year.In(Hour) is 8760.
func (u Unit) In(other Unit) float64 { return units[u].seconds / units[other].seconds }

// Hours gives the length of the unit in hours.
func (u Unit) Hours() float64 { return u.In(Hour) }

// Dimension is the power of time in a quantity.
type Dimension int

// The dimensions that a study's values have.
const (
	Rate     Dimension = -1
	Number   Dimension = 0
	Duration Dimension = 1
)
