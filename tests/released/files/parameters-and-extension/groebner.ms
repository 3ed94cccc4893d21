x,y
7
extension: i^2+1
parameters: a
y^2+i/a*x,
x^2+6/(a+i)*y
