# A rule u -> v is the binomial u - v, over any field.

INVOLUTIVE.FreeMonoidOf := function( G )
  if IsFpGroup( G ) then
    return FreeMonoidOfFpMonoid( Range( IsomorphismFpMonoid( G ) ) );
  elif IsFpMonoid( G ) then
    return FreeMonoidOfFpMonoid( G );
  fi;
  INVOLUTIVE.Refuse( G, " is neither a finitely presented group nor such a monoid" );
end;

# The monoid algebra of <free>, whose elements are written as lists of words
# with the coefficients 1 and -1.
INVOLUTIVE.MonoidAlgebra := function( free, ord )
  local ring, family;
  ring := INVOLUTIVE.FreeAlgebra( FreeMagmaRing( GF( 32003 ), free ), ord );
  family := FamilyObj( One( free ) );
  ring.split := words -> [ List( words, w -> PlainListCopy( LetterRepAssocWord( w ) ) ),
                           [ 1, -1 ]{ [ 1 .. Length( words ) ] } ];
  ring.join := { words, signs } -> List( words, w -> AssocWordByLetterRep( family, w ) );
  ring.requireVariables := Ignore;
  return ring;
end;

InstallGlobalFunction( InvolutiveRewritingSystem, function( G, rest... )
  local free, monoid, ring, rws;
  free := INVOLUTIVE.FreeMonoidOf( G );
  monoid := G;
  if IsFpGroup( G ) then
    monoid := Range( IsomorphismFpMonoid( G ) );
  fi;
  if Length( rest ) > 2 then
    INVOLUTIVE.Refuse( "only a division may follow the ordering" );
  fi;
  rest := Concatenation( rest,
    [ ShortLexOrdering( free ), "Left" ]{ [ Length( rest ) + 1 .. 2 ] } );
  ring := INVOLUTIVE.MonoidAlgebra( free, rest[1] );
  rws := INVOLUTIVE.Basis( ring, INVOLUTIVE.Call( "basis", ring,
    [ RelationsOfFpMonoid( monoid ) ], [], rec( division := rest[2] ) ) );
  rws.rules := rws.polys;
  Unbind( rws.polys );
  rws.source := G;
  rws.ordering := rest[1];
  return rws;
end );

InstallGlobalFunction( InvolutiveReducedWords, function( rws, words )
  local free, ring, monomials;
  if not ( IsRecord( rws ) and IsSubset( RecNames( rws ),
             [ "div", "mvars", "ordering", "rules", "source" ] ) ) then
    INVOLUTIVE.Refuse( "expected a result of InvolutiveRewritingSystem, not ", rws );
  fi;
  free := INVOLUTIVE.FreeMonoidOf( rws.source );
  ring := INVOLUTIVE.MonoidAlgebra( free, rws.ordering );
  monomials := List( words, function( word )
    if IsCollsElms( FamilyObj( rws.source ), FamilyObj( word ) ) then
      if IsFpGroup( rws.source ) then
        word := ImagesRepresentative( IsomorphismFpMonoid( rws.source ), word );
      fi;
      return [ UnderlyingElement( word ) ];
    elif not IsCollsElms( FamilyObj( free ), FamilyObj( word ) ) then
      INVOLUTIVE.Refuse( word, " is no word in the generators of the rewriting system" );
    fi;
    return [ word ];
  end );
  return List( INVOLUTIVE.Call( "normal forms", ring, [ rws.rules, monomials ],
      INVOLUTIVE.Given( ring, rec( div := rws.div, mvars := rws.mvars, polys := rws.rules ) ),
      rec() ).polys, monomial -> monomial[1] );
end );
