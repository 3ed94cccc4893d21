x,y
0
extension: r^2-2
extension: s^2-r
y^2+1/2*r*s*x,
x^2+((-r-1)*s+r+1)*y,
x*y^2+((-1/2*r-1)*s+r+1)*y
