x,y
0
parameters: a,b
y^2+b/(a-1)*x,                  # . y
x^2-1/(a*b+a^2)*y,              # x y
x*y^2+b/(a^2*b-a*b+a^3-a^2)*y   # . y
