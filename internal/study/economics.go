package study

// Economics is what the plant earns and spends while it runs. Rates are per unit of the study's time.
type Economics struct {
	// Currency labels every sum of money. It may be empty.
	Currency string
	// Revenue is earned at full output, and in proportion below that. It is 0 if the study gives none.
	Revenue float64
	// ServiceCost is spent all the time, up or down, except during a shutdown.
	ServiceCost float64
}

// Priced reports whether output has a price, so that results can be put in money. It is false for nil.
func (e *Economics) Priced() bool {
	return e != nil && e.Revenue > 0
}
