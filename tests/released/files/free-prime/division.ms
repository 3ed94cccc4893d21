a,b
7
a^2+6,          # a b | . .
b^2+6,          # a b | . .
b^2*a+6*a,      # a b | . .
a^2*b+6*b,      # a b | . .
b*a*b+6*a*b*a,  # a b | . .
a^2*b*a+6*b*a,  # a b | . .
b*a*b*a+6*a*b   # a b | . .
