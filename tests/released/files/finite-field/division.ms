x,y
2
extension: w^3+w+1
y^2+w*x+w^2,    # . y
x^2+(w^2+1)*y,  # x y
x*y^2+w^2*x+y   # . y
