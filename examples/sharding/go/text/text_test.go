package text

import (
	"fmt"
	"strings"
)

func Example() {
	fmt.Println(strings.ToUpper("shop"))
	// Output: SHOP
}
