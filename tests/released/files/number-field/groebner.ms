x,y
0
extension: i^2+1
y^2-1/2*i*x,
x^2+(1/2*i-1/2)*y
