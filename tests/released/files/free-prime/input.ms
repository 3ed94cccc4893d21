a,b
7
a^2-1, b^2-1, a*b*a-b*a*b
