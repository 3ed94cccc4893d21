x,y
2
extension: w^3+w+1
w*x^2+y, (w^2+1)*y^2+x+w
