a,b,c,d
0
a*c-b^2, a*d-b*c, b*d-c^2
