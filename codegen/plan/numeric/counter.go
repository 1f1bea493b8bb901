package numeric

// A Counter is a variable to which a loop adds a constant in each turn, for as long as it has not passed a last value.
// In `i = 0; while (i < 10) { …; i = i + 3 }`, Start is 0, Step is 3 and Last is 9.
type Counter struct {
	Start, Last Interval
	Step        int64 // It is not 0.
}

// Values returns the interval in which the counter lies at the start of a turn, unless it wraps.
// Low is above High if the loop takes no turn.
func (c Counter) Values() Interval {
	if c.Step < 0 {
		return Interval{c.Last.Low, c.Start.High}
	}
	return Interval{c.Start.Low, c.Last.High}
}

// Turns returns how many the loop takes, and whether that is known.
func (c Counter) Turns() (turns int64, known bool) {
	way := c.Last.Minus(c.Start)
	if !way.IsExact() {
		return 0, false
	}
	if way.Low != 0 && (way.Low < 0) != (c.Step < 0) {
		return 0, true
	}
	return way.Low/c.Step + 1, true
}
