x,y
0
parameters: q
rules: y*x=q*x*y
x^2+y^2,  # x y
x*y^2,    # . y
y^4       # . y
