// Written by `node scripts/write-vocabularies.js`, from the published file of each vocabulary.
export const PUBLISHED_NAMES = {
  dcat: `Catalog CatalogRecord DataService Dataset Distribution Relationship Resource Role
    accessService accessURL bbox byteSize catalog centroid compressFormat contactPoint dataset
    distribution downloadURL endDate endpointDescription endpointURL hadRole keyword landingPage
    mediaType packageFormat qualifiedRelation record servesDataset service
    spatialResolutionInMeters startDate temporalResolution theme themeTaxonomy`,
  doap: `ArchRepository BKRepository BazaarBranch CVSRepository DarcsRepository GitBranch
    GitRepository HgRepository Project Repository SVNRepository Specification Version anon-root
    audience blog browse bug-database category created description developer developer-forum
    documenter download-mirror download-page file-release helper homepage implements language
    license location mailing-list maintainer module name old-homepage os platform
    programming-language release repository repositoryOf revision screenshots service-endpoint
    shortdesc support-forum tester translator vendor wiki`,
  foaf: `Agent Document Group Image LabelProperty OnlineAccount OnlineChatAccount
    OnlineEcommerceAccount OnlineGamingAccount Organization Person PersonalProfileDocument
    Project account accountName accountServiceHomepage age aimChatID based_near birthday
    currentProject depiction depicts dnaChecksum familyName family_name firstName focus fundedBy
    geekcode gender givenName givenname holdsAccount homepage icqChatID img interest
    isPrimaryTopicOf jabberID knows lastName logo made maker mbox mbox_sha1sum member
    membershipClass msnChatID myersBriggs name nick openid page pastProject phone plan
    primaryTopic publications schoolHomepage sha1 skypeID status surname theme thumbnail tipjar
    title topic topic_interest weblog workInfoHomepage workplaceHomepage yahooChatID`,
  org: `ChangeEvent FormalOrganization Head Membership Organization OrganizationalCollaboration
    OrganizationalUnit Post Role Site basedAt changedBy classification hasMember hasMembership
    hasPost hasPrimarySite hasRegisteredSite hasSite hasSubOrganization hasUnit headOf heldBy
    holds identifier linkedTo location member memberDuring memberOf organization
    originalOrganization postIn purpose remuneration reportsTo resultedFrom resultingOrganization
    role roleProperty siteAddress siteOf subOrganizationOf transitiveSubOrganizationOf unitOf`,
  prov: `Accept Activity ActivityInfluence Agent AgentInfluence Association Attribution Bundle
    Collection Communication Contribute Contributor Copyright Create Creator Delegation
    Derivation Dictionary DirectQueryService EmptyCollection EmptyDictionary End Entity
    EntityInfluence Generation Influence Insertion InstantaneousEvent Invalidation KeyEntityPair
    Location Modify Organization Person Plan PrimarySource Publish Publisher Quotation Removal
    Replace Revision RightsAssignment RightsHolder Role ServiceDescription SoftwareAgent Start
    Submit Usage actedOnBehalfOf activity activityOfInfluence agent agentOfInfluence alternateOf
    aq asInBundle atLocation atTime category component constraints contributed definition
    derivedByInsertionFrom derivedByRemovalFrom describesService dictionary dm editorialNote
    editorsDefinition ended endedAtTime entity entityOfInfluence generalizationOf generated
    generatedAsDerivation generatedAtTime hadActivity hadDelegate hadDerivation
    hadDictionaryMember hadGeneration hadInfluence hadMember hadPlan hadPrimarySource hadRevision
    hadRole hadUsage has_anchor has_provenance has_query_service influenced influencer informed
    insertedKeyEntityPair invalidated invalidatedAtTime inverse locationOf mentionOf n order
    pairEntity pairKey pingback provenanceUriTemplate qualifiedAssociation qualifiedAssociationOf
    qualifiedAttribution qualifiedAttributionOf qualifiedCommunication qualifiedCommunicationOf
    qualifiedDelegation qualifiedDelegationOf qualifiedDerivation qualifiedDerivationOf
    qualifiedEnd qualifiedEndOf qualifiedForm qualifiedGeneration qualifiedGenerationOf
    qualifiedInfluence qualifiedInfluenceOf qualifiedInsertion qualifiedInvalidation
    qualifiedInvalidationOf qualifiedPrimarySource qualifiedQuotation qualifiedQuotationOf
    qualifiedRemoval qualifiedRevision qualifiedSourceOf qualifiedStart qualifiedStartOf
    qualifiedUsage qualifiedUsingActivity quotedAs removedKey revisedEntity sharesDefinitionWith
    specializationOf started startedAtTime todo unqualifiedForm used value wasActivityOfInfluence
    wasAssociateFor wasAssociatedWith wasAttributedTo wasDerivedFrom wasEndedBy wasGeneratedBy
    wasInfluencedBy wasInformedBy wasInvalidatedBy wasMemberOf wasPlanOf wasPrimarySourceOf
    wasQuotedFrom wasRevisionOf wasRoleIn wasStartedBy wasUsedBy wasUsedInDerivation`,
  rr: `BaseTableOrView BlankNode GraphMap IRI Join Literal LogicalTable ObjectMap PredicateMap
    PredicateObjectMap R2RMLView RefObjectMap SQL2008 SubjectMap TermMap TriplesMap child class
    column constant datatype defaultGraph graph graphMap inverseExpression joinCondition language
    logicalTable object objectMap parent parentTriplesMap predicate predicateMap
    predicateObjectMap sqlQuery sqlVersion subject subjectMap tableName template termType`,
  schema: `3DModel AMRadioChannel APIReference Abdomen AboutPage AcceptAction Accommodation
    AccountingService AchieveAction Action ActionAccessSpecification ActionStatusType
    ActivateAction ActivationFee ActiveActionStatus ActiveNotRecruiting AddAction
    AdministrativeArea AdultEntertainment AdultOrientedEnumeration AdvertiserContentArticle
    AerobicActivity AggregateOffer AggregateRating AgreeAction Airline Airport AlbumRelease
    AlcoholConsideration AlgorithmicMediaDigitalSource AlgorithmicallyEnhancedDigitalSource
    AlignmentObject AllWheelDriveConfiguration AllergiesHealthAspect AllocateAction AmpStory
    AmusementPark AnaerobicActivity AnalysisNewsArticle AnatomicalStructure AnatomicalSystem
    AndroidPlatform Anesthesia AnimalShelter Answer Apartment ApartmentComplex Appearance
    AppendAction ApplyAction ApprovedIndication Aquarium ArchiveComponent ArchiveOrganization
    ArriveAction ArtGallery Artery Article AskAction AskPublicNewsArticle AssessAction
    AssignAction Atlas Attorney Audience AudioObject AudioObjectSnapshot Audiobook
    AudiobookFormat AuthenticateAction AuthoritativeLegalValue AuthorizeAction AutoBodyShop
    AutoDealer AutoPartsStore AutoRental AutoRepair AutoWash AutomatedTeller AutomotiveBusiness
    Ayurvedic BackOrder BackgroundNewsArticle Bacteria Bakery Balance BankAccount
    BankOrCreditUnion BarOrPub Barcode BasicIncome Beach BeautySalon BedAndBreakfast BedDetails
    BedType BefriendAction BenefitsHealthAspect BikeStore BioChemEntity Blog BlogPosting
    BloodTest BoardingPolicyType BoatReservation BoatTerminal BoatTrip BodyMeasurementArm
    BodyMeasurementBust BodyMeasurementChest BodyMeasurementFoot BodyMeasurementHand
    BodyMeasurementHead BodyMeasurementHeight BodyMeasurementHips BodyMeasurementInsideLeg
    BodyMeasurementNeck BodyMeasurementTypeEnumeration BodyMeasurementUnderbust
    BodyMeasurementWaist BodyMeasurementWeight BodyOfWater Bone Book BookFormatType BookSeries
    BookStore BookmarkAction Boolean BorrowAction BowlingAlley BrainStructure Brand
    BreadcrumbList Brewery Bridge BroadcastChannel BroadcastEvent BroadcastFrequencySpecification
    BroadcastRelease BroadcastService BrokerageAccount BuddhistTemple BusOrCoach BusReservation
    BusStation BusStop BusTrip BusinessAudience BusinessEntityType BusinessEvent BusinessFunction
    BusinessSupport BuyAction ByBankTransferInAdvance ByInvoice CDCPMDRecord CDFormat COD CT
    CableOrSatelliteService CafeOrCoffeeShop Campground CampingPitch Canal CancelAction Car
    CarUsageType Cardiovascular CardiovascularExam CaseSeries Cash Casino CassetteFormat
    CategoryCode CategoryCodeSet CatholicChurch CausesHealthAspect Cemetery Certification
    CertificationActive CertificationInactive CertificationStatusEnumeration Chapter
    CharitableIncorporatedOrganization CheckAction CheckInAction CheckInAdvance CheckOutAction
    CheckoutPage ChemicalSubstance ChildCare ChildrensEvent Chiropractic ChooseAction Church City
    CityHall CivicStructure Claim ClaimReview Class CleaningFee Clinician Clip ClothingStore CoOp
    Code CohortStudy Collection CollectionPage CollegeOrUniversity ComedyClub ComedyEvent
    ComicCoverArt ComicIssue ComicSeries ComicStory Comment CommentAction CommentPermission
    CommunicateAction CommunityHealth CompilationAlbum CompleteDataFeed Completed
    CompletedActionStatus CompositeCaptureDigitalSource CompositeDigitalSource
    CompositeSyntheticDigitalSource CompositeWithTrainedAlgorithmicMediaDigitalSource
    CompoundPriceSpecification ComputerLanguage ComputerStore ConferenceEvent ConfirmAction
    Consortium ConstraintNode ConsumeAction ContactPage ContactPoint ContactPointOption
    ContagiousnessHealthAspect Continent ControlAction ConvenienceStore Conversation CookAction
    Cooperative Corporation CorrectionComment Country Course CourseInstance Courthouse CoverArt
    CovidTestingFacility CreateAction CreativeWork CreativeWorkSeason CreativeWorkSeries
    CreditCard Crematorium CriticReview CrossSectional CssSelectorType CurrencyConversionService
    DDxElement DJMixAlbum DVDFormat DamagedCondition DanceEvent DanceGroup
    DangerousGoodConsideration DataCatalog DataDownload DataDrivenMediaDigitalSource DataFeed
    DataFeedItem DataType Dataset Date DateTime DatedMoneySpecification DayOfWeek DaySpa
    DeactivateAction DecontextualizedContent DefenceEstablishment DefinedRegion DefinedTerm
    DefinedTermSet DefinitiveLegalValue DeleteAction DeliveryChargeSpecification DeliveryEvent
    DeliveryMethod Demand DemoAlbum DemoGameAvailability Dentist Dentistry DepartAction
    DepartmentStore DepositAccount Dermatologic Dermatology DesktopWebPlatform DiabeticDiet
    Diagnostic DiagnosticLab DiagnosticProcedure Diet DietNutrition DietarySupplement
    DigitalArtDigitalSource DigitalAudioTapeFormat DigitalCaptureDigitalSource DigitalDocument
    DigitalDocumentPermission DigitalDocumentPermissionType DigitalFormat
    DigitalPlatformEnumeration DirectDebit DisabilitySupport DisagreeAction Discontinued
    DiscoverAction DiscussionForumPosting DislikeAction Distance DistanceFee Distillery
    DonateAction DoseSchedule DoubleBlindedTrial DownloadAction Downpayment DrawAction Drawing
    DrinkAction DriveWheelConfigurationValue DrivingSchoolVehicleUsage Drug DrugClass DrugCost
    DrugCostCategory DrugLegalStatus DrugPregnancyCategory DrugPrescriptionStatus DrugStrength
    DryCleaningOrLaundry Duration EBook EPRelease EUEnergyEfficiencyCategoryA
    EUEnergyEfficiencyCategoryA1Plus EUEnergyEfficiencyCategoryA2Plus
    EUEnergyEfficiencyCategoryA3Plus EUEnergyEfficiencyCategoryB EUEnergyEfficiencyCategoryC
    EUEnergyEfficiencyCategoryD EUEnergyEfficiencyCategoryE EUEnergyEfficiencyCategoryF
    EUEnergyEfficiencyCategoryG EUEnergyEfficiencyEnumeration Ear EatAction
    EditedOrCroppedContent EducationEvent EducationalAudience EducationalOccupationalCredential
    EducationalOccupationalProgram EducationalOrganization EffectivenessHealthAspect Electrician
    ElectronicsStore ElementarySchool EmailMessage Embassy Emergency EmergencyService
    EmployeeRole EmployerAggregateRating EmployerReview EmploymentAgency Endocrine EndorseAction
    EndorsementRating Energy EnergyConsumptionDetails EnergyEfficiencyEnumeration
    EnergyStarCertified EnergyStarEnergyEfficiencyEnumeration EngineSpecification
    EnrollingByInvitation EntertainmentBusiness EntryPoint Enumeration Episode Error Event
    EventAttendanceModeEnumeration EventCancelled EventMovedOnline EventPostponed
    EventRescheduled EventReservation EventScheduled EventSeries EventStatusType EventVenue
    EvidenceLevelA EvidenceLevelB EvidenceLevelC ExampleMeasurementMethodEnum
    ExchangeRateSpecification ExchangeRefund ExerciseAction ExerciseGym ExercisePlan
    ExhibitionEvent Eye FAQPage FDAcategoryA FDAcategoryB FDAcategoryC FDAcategoryD FDAcategoryX
    FDAnotEvaluated FMRadioChannel FailedActionStatus False FastFoodRestaurant Female Festival
    FilmAction FinancialIncentive FinancialProduct FinancialService FindAction FireStation
    Flexibility Flight FlightReservation Float FloorPlan Florist FollowAction FoodEstablishment
    FoodEstablishmentReservation FoodEvent FoodService FourWheelDriveConfiguration FreeReturn
    Friday FrontWheelDriveConfiguration FulfillmentTypeCollectionPoint FulfillmentTypeDelivery
    FulfillmentTypeEnumeration FulfillmentTypePickupDropoff FulfillmentTypePickupInStore
    FulfillmentTypeScheduledDelivery FullGameAvailability FullRefund FundingAgency FundingScheme
    Fungus FurnitureStore Game GameAvailabilityEnumeration GamePlayMode GameServer
    GameServerStatus GardenStore GasStation Gastroenterologic GatedResidenceCommunity GenderType
    Gene GeneralContractor GenericWebPlatform Genetic Genitourinary GeoCircle GeoCoordinates
    GeoShape GeospatialGeometry Geriatric GettingAccessHealthAspect GiveAction GlutenFreeDiet
    GolfCourse GovernmentBenefitsType GovernmentBuilding GovernmentOffice GovernmentOrganization
    GovernmentPermit GovernmentService Grant GraphicNovel GroceryStore GroupBoardingPolicy Guide
    Gynecologic HVACBusiness Hackathon HairSalon HalalDiet Hardcover HardwareStore Head
    HealthAndBeautyBusiness HealthAspectEnumeration HealthCare HealthClub HealthInsurancePlan
    HealthPlanCostSharingSpecification HealthPlanFormulary HealthPlanNetwork HealthTopicContent
    HealthcareConsideration HearingImpairedSupported Hematologic HighSchool HinduDiet HinduTemple
    HobbyShop HomeAndConstructionBusiness HomeGoodsStore Homeopathic Hospital Hostel Hotel
    HotelRoom House HousePainter HowItWorksHealthAspect HowOrWhereHealthAspect HowTo
    HowToDirection HowToItem HowToSection HowToStep HowToSupply HowToTip HowToTool HyperToc
    HyperTocEntry IOSPlatform IPTCDigitalSourceEnumeration IceCreamShop IgnoreAction ImageGallery
    ImageObject ImageObjectSnapshot ImagingTest InForce InStock InStoreOnly InStorePrepay
    IncentiveQualifiedExpenseType IncentiveQualifiedExpenseTypeGoodsOnly
    IncentiveQualifiedExpenseTypeGoodsOrServices IncentiveQualifiedExpenseTypeServicesOnly
    IncentiveQualifiedExpenseTypeUtilityBill IncentiveStatus IncentiveStatusActive
    IncentiveStatusInDevelopment IncentiveStatusOnHold IncentiveStatusRetired IncentiveType
    IncentiveTypeLoan IncentiveTypeRebateOrSubsidy IncentiveTypeTaxCredit
    IncentiveTypeTaxDeduction IncentiveTypeTaxWaiver IndividualPhysician IndividualProduct
    Infectious InfectiousAgentClass InfectiousDisease InformAction IngredientsHealthAspect
    InsertAction InstallAction Installment InstantaneousEvent InsuranceAgency Intangible Integer
    InteractAction InteractionCounter InternationalTrial InternetCafe InvestmentFund
    InvestmentOrDeposit InviteAction Invoice InvoicePrice ItemAvailability ItemList
    ItemListOrderAscending ItemListOrderDescending ItemListOrderType ItemListUnordered ItemPage
    JewelryStore JobPosting JoinAction Joint KeepProduct KosherDiet LaboratoryScience
    LakeBodyOfWater Landform LandmarksOrHistoricalBuildings Language LaserDiscFormat
    LearningResource LeaveAction LeftHandDriving LegalForceStatus LegalService LegalValueLevel
    Legislation LegislationObject LegislativeBuilding LeisureTimeActivity LendAction Library
    LibrarySystem LifestyleModification Ligament LikeAction LimitedAvailability
    LimitedByGuaranteeCharity LinkRole LiquorStore ListItem ListPrice ListenAction LiteraryEvent
    LiveAlbum LiveBlogPosting LivingWithHealthAspect LoanOrCredit LocalBusiness
    LocationFeatureSpecification LockerDelivery Locksmith LodgingBusiness LodgingReservation
    LoginAction Longitudinal LoseAction LowCalorieDiet LowFatDiet LowLactoseDiet LowSaltDiet Lung
    LymphaticVessel MRI MSRP MadeToOrder Male Manuscript Map MapCategoryType MarryAction Mass
    MathSolver MaximumDoseSchedule MayTreatHealthAspect MeasurementMethodEnum
    MeasurementTypeEnumeration MediaEnumeration MediaGallery MediaManipulationRatingEnumeration
    MediaObject MediaReview MediaReviewItem MediaSubscription MedicalAudience MedicalAudienceType
    MedicalBusiness MedicalCause MedicalClinic MedicalCode MedicalCondition MedicalConditionStage
    MedicalContraindication MedicalDevice MedicalDevicePurpose MedicalEntity MedicalEnumeration
    MedicalEvidenceLevel MedicalGuideline MedicalGuidelineContraindication
    MedicalGuidelineRecommendation MedicalImagingTechnique MedicalIndication MedicalIntangible
    MedicalObservationalStudy MedicalObservationalStudyDesign MedicalOrganization
    MedicalProcedure MedicalProcedureType MedicalResearcher MedicalRiskCalculator
    MedicalRiskEstimator MedicalRiskFactor MedicalRiskScore MedicalScholarlyArticle MedicalSign
    MedicalSignOrSymptom MedicalSpecialty MedicalStudy MedicalStudyStatus MedicalSymptom
    MedicalTest MedicalTestPanel MedicalTherapy MedicalTrial MedicalTrialDesign MedicalWebPage
    MedicineSystem MeetingRoom MemberProgram MemberProgramTier MensClothingStore Menu MenuItem
    MenuSection MerchantReturnEnumeration MerchantReturnFiniteReturnWindow
    MerchantReturnNotPermitted MerchantReturnPolicy MerchantReturnPolicySeasonalOverride
    MerchantReturnUnlimitedWindow MerchantReturnUnspecified Message MiddleSchool Midwifery
    MinimumAdvertisedPrice MinorHumanEditsDigitalSource MisconceptionsHealthAspect
    MixedEventAttendanceMode MixtapeAlbum MobileApplication MobilePhoneStore MobileWebPlatform
    MolecularEntity Monday MonetaryAmount MonetaryAmountDistribution MonetaryGrant MoneyTransfer
    MortgageLoan Mosque Motel Motorcycle MotorcycleDealer MotorcycleRepair MotorizedBicycle
    Mountain MoveAction Movie MovieClip MovieRentalStore MovieSeries MovieTheater MovingCompany
    MultiCenterTrial MultiFrameComputationalCaptureDigitalSource MultiPlayer
    MulticellularParasite Muscle Musculoskeletal MusculoskeletalExam Museum MusicAlbum
    MusicAlbumProductionType MusicAlbumReleaseType MusicComposition MusicEvent MusicGroup
    MusicPlaylist MusicRecording MusicRelease MusicReleaseFormatType MusicStore MusicVenue
    MusicVideoObject NGO NLNonprofitType NailSalon NarcoticConsideration Neck
    NegativeFilmDigitalSource Nerve Neuro Neurologic NewCondition NewsArticle
    NewsMediaOrganization Newspaper NightClub NoninvasiveProcedure Nonprofit501a Nonprofit501c1
    Nonprofit501c10 Nonprofit501c11 Nonprofit501c12 Nonprofit501c13 Nonprofit501c14
    Nonprofit501c15 Nonprofit501c16 Nonprofit501c17 Nonprofit501c18 Nonprofit501c19
    Nonprofit501c2 Nonprofit501c20 Nonprofit501c21 Nonprofit501c22 Nonprofit501c23
    Nonprofit501c24 Nonprofit501c25 Nonprofit501c26 Nonprofit501c27 Nonprofit501c28
    Nonprofit501c3 Nonprofit501c4 Nonprofit501c5 Nonprofit501c6 Nonprofit501c7 Nonprofit501c8
    Nonprofit501c9 Nonprofit501d Nonprofit501e Nonprofit501f Nonprofit501k Nonprofit501n
    Nonprofit501q Nonprofit527 NonprofitANBI NonprofitSBBI NonprofitType Nose NotInForce
    NotYetRecruiting Notary NoteDigitalDocument Number Nursing NutritionInformation OTC
    Observation Observational Obstetric Occupation OccupationalActivity
    OccupationalExperienceRequirements OccupationalTherapy OceanBodyOfWater Offer OfferCatalog
    OfferForLease OfferForPurchase OfferItemCondition OfferShippingDetails OfficeEquipmentStore
    OfficialLegalValue OfflineEventAttendanceMode OfflinePermanently OfflineTemporarily
    OnDemandEvent OnSitePickup Oncologic OneTimePayments Online OnlineBusiness
    OnlineEventAttendanceMode OnlineFull OnlineMarketplace OnlineOnly OnlineStore OpenTrial
    OpeningHoursSpecification OperatingSystem OpinionNewsArticle Optician Optometric Order
    OrderAction OrderCancelled OrderDelivered OrderInTransit OrderItem OrderPaymentDue
    OrderPickupAvailable OrderProblem OrderProcessing OrderReturned OrderStatus Organization
    OrganizationRole OrganizeAction OriginalMediaContent OriginalShippingFees Osteopathic
    Otolaryngologic OutOfStock OutletStore OverviewHealthAspect OwnershipInfo PET PaidLeave
    PaintAction Painting PalliativeProcedure Pamphlet Paperback ParcelDelivery ParcelService
    ParentAudience ParentalSupport Park ParkingFacility ParkingMap PartiallyInForce Pathology
    PathologyTest Patient PatientExperienceHealthAspect PawnShop PayAction
    PaymentAutomaticallyApplied PaymentCard PaymentChargeSpecification PaymentComplete
    PaymentDeclined PaymentDue PaymentMethod PaymentMethodType PaymentPastDue PaymentService
    PaymentStatusType Pediatric PeopleAudience PercutaneousProcedure PerformAction
    PerformanceRole PerformingArtsEvent PerformingArtsTheater PerformingGroup Periodical Permit
    Person PetStore Pharmacy PharmacySpecialty PhoneCarrierPayment Photograph PhotographAction
    PhysicalActivity PhysicalActivityCategory PhysicalExam PhysicalTherapy Physician
    PhysiciansOffice Physiotherapy Place PlaceOfWorship PlaceboControlledTrial PlanAction
    PlasticSurgery Play PlayAction PlayGameAction Playground Plumber PodcastEpisode PodcastSeason
    PodcastSeries Podiatric PoliceStation PoliticalParty Pond PositiveFilmDigitalSource
    PostOffice PostalAddress PostalCodeRangeSpecification Poster PotentialActionStatus PreOrder
    PreOrderAction PreSale PregnancyHealthAspect PrependAction Preschool PrescriptionOnly
    PresentationDigitalDocument PreventionHealthAspect PreventionIndication
    PriceComponentTypeEnumeration PriceSpecification PriceTypeEnumeration PrimaryCare
    PrintDigitalSource Prion Product ProductCollection ProductGroup ProductModel
    ProfessionalService ProfilePage PrognosisHealthAspect ProgramMembership Project
    PronounceableText Property PropertyValue PropertyValueSpecification Protein Protozoa
    Psychiatric PsychologicalTreatment PublicHealth PublicHolidays PublicSwimmingPool
    PublicToilet PublicationEvent PublicationIssue PublicationVolume Pulmonary PurchaseType
    PurchaseTypeLease PurchaseTypeNewPurchase PurchaseTypeTradeIn PurchaseTypeUsedPurchase QAPage
    QualitativeValue QuantitativeValue QuantitativeValueDistribution Quantity Question Quiz
    Quotation QuoteAction RVPark RadiationTherapy RadioBroadcastService RadioChannel RadioClip
    RadioEpisode RadioSeason RadioSeries RadioStation Radiography RandomizedTrial Rating
    ReactAction ReadAction ReadPermission RealEstateAgent RealEstateListing
    RearWheelDriveConfiguration ReceiveAction Recipe Recommendation RecommendedDoseSchedule
    Recruiting RecyclingCenter ReducedRelevanceForChildrenConsideration RefundTypeEnumeration
    RefurbishedCondition RegisterAction Registry RegularPrice ReimbursementCap RejectAction
    RelatedTopicsHealthAspect RemixAlbum Renal RentAction RentalCarReservation RentalVehicleUsage
    RepaymentSpecification ReplaceAction ReplyAction Report ReportageNewsArticle
    ReportedDoseSchedule ResearchOrganization ResearchProject Researcher Reservation
    ReservationCancelled ReservationConfirmed ReservationHold ReservationPackage
    ReservationPending ReservationStatusType ReserveAction Reserved Reservoir ResetPasswordAction
    Residence Resort RespiratoryTherapy Restaurant RestockingFees RestrictedDiet ResultsAvailable
    ResultsNotAvailable ResumeAction Retail ReturnAction ReturnAtKiosk ReturnByMail
    ReturnFeesCustomerResponsibility ReturnFeesEnumeration ReturnInStore
    ReturnLabelCustomerResponsibility ReturnLabelDownloadAndPrint ReturnLabelInBox
    ReturnLabelSourceEnumeration ReturnMethodEnumeration ReturnShippingFees Review ReviewAction
    ReviewNewsArticle Rheumatologic RightHandDriving RisksOrComplicationsHealthAspect
    RiverBodyOfWater Role RoofingContractor Room RsvpAction RsvpResponseMaybe RsvpResponseNo
    RsvpResponseType RsvpResponseYes RuntimePlatform SRP SafetyHealthAspect SaleEvent SalePrice
    SatireOrParodyContent SatiricalArticle Saturday Schedule ScheduleAction ScholarlyArticle
    School SchoolDistrict ScreenCaptureDigitalSource ScreeningEvent ScreeningHealthAspect
    Sculpture SeaBodyOfWater SearchAction SearchRescueOrganization SearchResultsPage Season Seat
    SeatingMap SeeDoctorHealthAspect SeekToAction SelfCareHealthAspect SelfStorage SellAction
    SendAction SequentialArt Series Service ServiceChannel ServicePeriod
    SexualContentConsideration ShareAction SheetMusic ShippingConditions ShippingDeliveryTime
    ShippingRateSettings ShippingService ShoeStore ShoppingCenter ShortStory
    SideEffectsHealthAspect SingleBlindedTrial SingleCenterTrial SingleFamilyResidence
    SinglePlayer SingleRelease SiteNavigationElement SizeGroupEnumeration SizeSpecification
    SizeSystemEnumeration SizeSystemImperial SizeSystemMetric SkiResort Skin SocialEvent
    SocialMediaPosting SoftwareApplication SoftwareSourceCode SoldOut SolveMathAction
    SomeProducts SoundtrackAlbum SpeakableSpecification SpecialAnnouncement Specialty
    SpeechPathology SpokenWordAlbum SportingGoodsStore SportsActivityLocation SportsClub
    SportsEvent SportsOrganization SportsTeam SpreadsheetDigitalDocument StadiumOrArena
    StagedContent StagesHealthAspect State Statement StatisticalPopulation StatisticalVariable
    StatusEnumeration SteeringPositionValue Store StoreCreditRefund StrengthTraining
    StrikethroughPrice StructuredValue StudioAlbum SubscribeAction Subscription Substance
    SubwayStation Suite Sunday SuperficialAnatomy Surgical SurgicalProcedure SuspendAction
    Suspended Syllabus SymptomsHealthAspect Synagogue TVClip TVEpisode TVSeason TVSeries Table
    TakeAction TattooParlor Taxi TaxiReservation TaxiService TaxiStand TaxiVehicleUsage Taxon
    TechArticle TelevisionChannel TelevisionStation TennisComplex Terminated Text
    TextDigitalDocument TextObject TheaterEvent TheaterGroup Therapeutic TherapeuticProcedure
    Thesis Thing Throat Thursday Ticket TieAction TierBenefitEnumeration TierBenefitLoyaltyPoints
    TierBenefitLoyaltyPrice TierBenefitLoyaltyReturns TierBenefitLoyaltyShipping Time TipAction
    TireShop TobaccoNicotineConsideration TollFree TouristAttraction TouristDestination
    TouristInformationCenter TouristTrip Toxicologic ToyStore TrackAction TradeAction
    TraditionalChinese TrainReservation TrainStation TrainTrip
    TrainedAlgorithmicMediaDigitalSource TransferAction TransformedContent TransitMap
    TravelAction TravelAgency TreatmentIndication TreatmentsHealthAspect Trip TripleBlindedTrial
    True Tuesday TypeAndQuantityNode TypesHealthAspect UKNonprofitType UKTrust URL
    USNonprofitType Ultrasound UnRegisterAction UnclassifiedAdultConsideration
    UnemploymentSupport UnincorporatedAssociationCharity UnitPriceSpecification
    UnofficialLegalValue UpdateAction Urologic UsageOrScheduleHealthAspect UseAction
    UsedCondition UserBlocks UserCheckins UserComments UserDownloads UserInteraction UserLikes
    UserPageVisits UserPlays UserPlusOnes UserReview UserTweets VacationRental VeganDiet
    VegetarianDiet Vehicle Vein VenueMap Vessel VeterinaryCare VideoGallery VideoGame
    VideoGameClip VideoGameSeries VideoObject VideoObjectSnapshot ViewAction VinylFormat
    ViolenceConsideration VirtualLocation VirtualRecordingDigitalSource Virus VisualArtsEvent
    VisualArtwork VitalSign Volcano VoteAction WPAdBlock WPFooter WPHeader WPSideBar WantAction
    WarrantyPromise WarrantyScope WatchAction Waterfall WeaponConsideration WearAction
    WearableMeasurementBack WearableMeasurementChestOrBust WearableMeasurementCollar
    WearableMeasurementCup WearableMeasurementHeight WearableMeasurementHips
    WearableMeasurementInseam WearableMeasurementLength WearableMeasurementOutsideLeg
    WearableMeasurementSleeve WearableMeasurementTypeEnumeration WearableMeasurementWaist
    WearableMeasurementWidth WearableSizeGroupBig WearableSizeGroupBoys
    WearableSizeGroupEnumeration WearableSizeGroupExtraShort WearableSizeGroupExtraTall
    WearableSizeGroupGirls WearableSizeGroupHusky WearableSizeGroupInfants
    WearableSizeGroupJuniors WearableSizeGroupMaternity WearableSizeGroupMens
    WearableSizeGroupMisses WearableSizeGroupPetite WearableSizeGroupPlus
    WearableSizeGroupRegular WearableSizeGroupShort WearableSizeGroupTall WearableSizeGroupWomens
    WearableSizeSystemAU WearableSizeSystemBR WearableSizeSystemCN WearableSizeSystemContinental
    WearableSizeSystemDE WearableSizeSystemEN13402 WearableSizeSystemEnumeration
    WearableSizeSystemEurope WearableSizeSystemFR WearableSizeSystemGS1 WearableSizeSystemIT
    WearableSizeSystemJP WearableSizeSystemMX WearableSizeSystemUK WearableSizeSystemUS WebAPI
    WebApplication WebContent WebPage WebPageElement WebSite Wednesday WesternConventional
    Wholesale WholesaleStore WinAction Winery Withdrawn WorkBasedProgram WorkersUnion WriteAction
    WritePermission XPathType XRay ZoneBoardingPolicy Zoo about abridged abstract
    accelerationTime acceptedAnswer acceptedOffer acceptedPaymentMethod acceptsReservations
    accessCode accessMode accessModeSufficient accessibilityAPI accessibilityControl
    accessibilityFeature accessibilityHazard accessibilitySummary accommodationCategory
    accommodationFloorPlan accountId accountMinimumInflow accountOverdraftLimit accountablePerson
    acquireLicensePage acquiredFrom acrissCode actionAccessibilityRequirement actionApplication
    actionOption actionPlatform actionProcess actionStatus actionableFeedbackPolicy
    activeIngredient activityDuration activityFrequency actor actors addOn additionalName
    additionalNumberOfGuests additionalProperty additionalType additionalVariable address
    addressCountry addressLocality addressRegion administrationRoute advanceBookingRequirement
    adverseOutcome affectedBy affiliation afterMedia agent agentInteractionStatistic
    aggregateElement aggregateRating aircraft album albumProductionType albumRelease
    albumReleaseType albums alcoholWarning algorithm alignmentType alternateName
    alternativeHeadline alternativeOf alumni alumniOf amenityFeature amount amountOfThisGood
    announcementLocation annualPercentageRate answerCount answerExplanation antagonist appearance
    applicableCountry applicableLocation applicantLocationRequirements application
    applicationCategory applicationContact applicationDeadline applicationStartDate
    applicationSubCategory applicationSuite appliesToDeliveryMethod appliesToPaymentMethod
    archiveHeld archivedAt area areaServed arrivalAirport arrivalBoatTerminal arrivalBusStop
    arrivalGate arrivalPlatform arrivalStation arrivalTerminal arrivalTime artEdition artMedium
    arterialBranch artform articleBody articleSection artist artworkSurface asin aspect assembly
    assemblyVersion assesses associatedAnatomy associatedArticle associatedClaimReview
    associatedDisease associatedMedia associatedMediaReview associatedPathophysiology
    associatedReview athlete attendee attendees audience audienceType audio auditDate
    authenticator author availability availabilityEnds availabilityStarts availableAtOrFrom
    availableChannel availableDeliveryMethod availableFrom availableIn availableLanguage
    availableOnDevice availableService availableStrength availableTest availableThrough award
    awards awayTeam backstory bankAccountType baseSalary bccRecipient bed beforeMedia
    beneficiaryBank benefits benefitsSummaryUrl bestRating billingAddress billingDuration
    billingIncrement billingPeriod billingStart bioChemInteraction bioChemSimilarity
    biologicalRole biomechnicalClass birthDate birthPlace bitrate blogPost blogPosts bloodSupply
    boardingGroup boardingPolicy bodyLocation bodyType bookEdition bookFormat bookingAgent
    bookingTime borrower box branch branchCode branchOf brand breadcrumb breastfeedingWarning
    broadcastAffiliateOf broadcastChannelId broadcastDisplayName broadcastFrequency
    broadcastFrequencyValue broadcastOfEvent broadcastServiceTier broadcastSignalModulation
    broadcastSubChannel broadcastTimezone broadcaster broker browserRequirements busName
    busNumber businessDays businessFunction buyer byArtist byDay byMonth byMonthDay byMonthWeek
    callSign calories candidate caption carbohydrateContent cargoVolume carrier
    carrierRequirements cashBack catalog catalogNumber category cause causeOf ccRecipient
    certificationIdentification certificationRating certificationStatus character
    characterAttribute characterName cheatCode checkinTime checkoutPageURLTemplate checkoutTime
    chemicalComposition chemicalRole childMaxAge childMinAge childTaxon children
    cholesterolContent circle citation claimInterpreter claimReviewed clincalPharmacology
    clinicalPharmacology clipNumber closes coach code codeRepository codeSampleType codeValue
    codingSystem colleague colleagues collection collectionSize color colorSwatch colorist
    comment commentCount commentText commentTime companyRegistration competencyRequired
    competitor composer comprisedOf conditionsOfAccess confirmationNumber connectedTo
    constraintProperty contactOption contactPoint contactPoints contactType contactlessPayment
    containedIn containedInPlace containsPlace containsSeason contentLocation contentRating
    contentReferenceTime contentSize contentType contentUrl contraindication contributor cookTime
    cookingMethod copyrightHolder copyrightNotice copyrightYear correction correctionsPolicy
    costCategory costCurrency costOrigin costPerUnit countriesNotSupported countriesSupported
    countryOfAssembly countryOfLastProcessing countryOfOrigin course courseCode courseMode
    coursePrerequisites courseSchedule courseWorkload coverageEndTime coverageStartTime
    creativeWorkStatus creator credentialCategory creditText creditedTo cssSelector
    currenciesAccepted currency currentExchangeRate customer customerRemorseReturnFees
    customerRemorseReturnLabelSource customerRemorseReturnShippingFeesAmount cutoffTime
    cvdCollectionDate cvdFacilityCounty cvdFacilityId cvdNumBeds cvdNumBedsOcc cvdNumC19Died
    cvdNumC19HOPats cvdNumC19HospPats cvdNumC19MechVentPats cvdNumC19OFMechVentPats
    cvdNumC19OverflowPats cvdNumICUBeds cvdNumICUBedsOcc cvdNumTotBeds cvdNumVent cvdNumVentUse
    data dataFeedElement dataset datasetTimeInterval dateCreated dateDeleted dateIssued
    dateModified datePosted datePublished dateRead dateReceived dateSent
    dateVehicleFirstRegistered dateline dayOfWeek deathDate deathPlace defaultValue
    deliveryAddress deliveryLeadTime deliveryMethod deliveryStatus deliveryTime department
    departureAirport departureBoatTerminal departureBusStop departureGate departurePlatform
    departureStation departureTerminal departureTime dependencies depth description device
    diagnosis diagram diet dietFeatures differentialDiagnosis digitalSourceType directApply
    director directors disambiguatingDescription discount discountCode discountCurrency discusses
    discussionUrl diseasePreventionInfo diseaseSpreadStatistics displayLocation dissolutionDate
    distance distinguishingSign distribution diversityPolicy diversityStaffingReport
    documentation doesNotShip domainIncludes domiciledMortgage doorTime dosageForm doseSchedule
    doseUnit doseValue downPayment downloadUrl downvoteCount drainsTo driveWheelConfiguration
    dropoffLocation dropoffTime drug drugClass drugUnit duns duplicateTherapy duration
    durationOfWarranty duringMedia earlyPrepaymentPenalty editEIDR editor eduQuestionType
    educationRequirements educationalAlignment educationalCredentialAwarded educationalFramework
    educationalLevel educationalProgramMode educationalRole educationalUse elevation
    eligibilityToWorkRequirement eligibleCustomerType eligibleDuration eligibleQuantity
    eligibleRegion eligibleTransactionVolume eligibleWithSupplier email embedUrl
    embeddedTextCaption emissionsCO2 employee employees employerOverview employmentType
    employmentUnit encodesBioChemEntity encodesCreativeWork encoding encodingFormat encodingType
    encodings endDate endOffset endTime endorsee endorsers energyEfficiencyScaleMax
    energyEfficiencyScaleMin engineDisplacement enginePower engineType entertainmentBusiness
    epidemiology episode episodeNumber episodes equal error errorCode estimatedCost
    estimatedFlightDuration estimatedSalary estimatesRiskOf ethicsPolicy event
    eventAttendanceMode eventSchedule eventStatus events evidenceLevel evidenceOrigin
    exampleOfWork exceptDate exchangeRateSpread executableLibraryName exerciseCourse exercisePlan
    exerciseRelatedDiet exerciseType exifData expectedArrivalFrom expectedArrivalUntil
    expectedPrognosis expectsAcceptanceOf experienceInPlaceOfEducation experienceRequirements
    expertConsiderations expires expressedIn extendedAddress familyName fatContent faxNumber
    featureList feesAndCommissionsSpecification fiberContent fileFormat fileSize
    financialAidEligible firstAppearance firstPerformance flightDistance flightNumber floorLevel
    floorLimit floorSize followee follows followup foodEstablishment foodEvent foodWarning
    founder founders foundingDate foundingLocation free freeShippingThreshold frequency
    fromLocation fuelCapacity fuelConsumption fuelEfficiency fuelType fulfillmentType
    functionalClass fundedItem funder funding game gameAvailabilityType gameEdition gameItem
    gameLocation gamePlatform gameServer gameTip gender genre geo geoContains geoCoveredBy
    geoCovers geoCrosses geoDisjoint geoEquals geoIntersects geoMidpoint geoOverlaps geoRadius
    geoTouches geoWithin geographicArea gettingTestedInfo givenName globalLocationNumber
    governmentBenefitsInfo gracePeriod grantee greater greaterOrEqual gtin gtin12 gtin13 gtin14
    gtin8 guideline guidelineDate guidelineSubject handlingTime hasAdultConsideration
    hasBioChemEntityPart hasBioPolymerSequence hasBroadcastChannel hasCategoryCode
    hasCertification hasCourse hasCourseInstance hasCredential hasDefinedTerm hasDeliveryMethod
    hasDigitalDocumentPermission hasDriveThroughService hasEnergyConsumptionDetails
    hasEnergyEfficiencyCategory hasGS1DigitalLink hasHealthAspect hasMap hasMeasurement
    hasMemberProgram hasMenu hasMenuItem hasMenuSection hasMerchantReturnPolicy
    hasMolecularFunction hasOccupation hasOfferCatalog hasPOS hasPart hasParticipationOffer
    hasRepresentation hasShippingService hasSponsorshipOffer hasStore hasTierBenefit
    hasTierRequirement hasTiers hasVariant headline healthCondition healthPlanCoinsuranceOption
    healthPlanCoinsuranceRate healthPlanCopay healthPlanCopayOption healthPlanCostSharing
    healthPlanDrugOption healthPlanDrugTier healthPlanId healthPlanMarketingUrl
    healthPlanNetworkId healthPlanNetworkTier healthPlanPharmacyCategory healthcareReportingData
    height highPrice hiringOrganization holdingArchive homeLocation homeTeam honorificPrefix
    honorificSuffix hospitalAffiliation hostingOrganization hoursAvailable howPerformed
    httpMethod iataCode icaoCode identifier identifyingExam identifyingTest illustrator image
    imagingTechnique inAlbum inBroadcastLineup inChI inChIKey inCodeSet inDefinedTermSet
    inLanguage inPlaylist inProductGroupWithID inStoreReturnsOffered inSupportOf incentiveAmount
    incentiveCompensation incentiveStatus incentiveType incentives incentivizedItem
    includedComposition includedDataCatalog includedInDataCatalog includedInHealthInsurancePlan
    includedRiskFactor includesAttraction includesHealthPlanFormulary includesHealthPlanNetwork
    includesObject incomeLimit increasesRiskOf industry ineligibleRegion infectiousAgent
    infectiousAgentClass ingredients inker insertion installUrl instructor instrument intensity
    interactingDrug interactionCount interactionService interactionStatistic interactionType
    interactivityType interestRate interpretedAsClaim inventoryLevel inverseOf
    isAcceptingNewPatients isAccessibleForFree isAccessoryOrSparePartFor isAvailableGenerically
    isBasedOn isBasedOnUrl isConsumableFor isEncodedByBioChemEntity isFamilyFriendly isGift
    isInvolvedInBiologicalProcess isLiveBroadcast isLocatedInSubcellularLocation isPartOf
    isPartOfBioChemEntity isPlanForApartment isProprietary isRelatedTo isResizable isSimilarTo
    isStoreOn isTierOf isUnlabelledFallback isVariantOf isbn isicV4 iso6523Code isrcCode issn
    issueNumber issuedBy issuedThrough iswcCode item itemCondition itemDefectReturnFees
    itemDefectReturnLabelSource itemDefectReturnShippingFeesAmount itemListElement itemListOrder
    itemLocation itemOffered itemReviewed itemShipped itinerary iupacName jobBenefits
    jobImmediateStart jobLocation jobLocationType jobStartDate jobTitle jurisdiction keywords
    knownVehicleDamages knows knowsAbout knowsLanguage labelDetails landlord language
    lastReviewed latitude layoutImage learningResourceType leaseLength legalAddress legalName
    legalRepresentative legalStatus legislationAmends legislationApplies legislationChanges
    legislationCommences legislationConsolidates legislationCorrects legislationCountersignedBy
    legislationDate legislationDateOfApplicability legislationDateVersion
    legislationEnsuresImplementationOf legislationIdentifier legislationJurisdiction
    legislationLegalForce legislationLegalValue legislationPassedBy legislationRepeals
    legislationResponsible legislationTransposes legislationType leiCode lender lesser
    lesserOrEqual letterer license lifeEvent line linkRelationship liveBlogUpdate
    loanMortgageMandateAmount loanPaymentAmount loanPaymentFrequency loanRepaymentForm loanTerm
    loanType location locationCreated lodgingUnitDescription lodgingUnitType logo longitude loser
    lowPrice lyricist lyrics mainContentOfPage mainEntity mainEntityOfPage maintainer makesOffer
    manufacturer map mapType maps marginOfError masthead material materialExtent mathExpression
    maxPrice maxValue maximumAttendeeCapacity maximumEnrollment maximumIntake
    maximumPhysicalAttendeeCapacity maximumVirtualAttendeeCapacity mealService measuredProperty
    measurementDenominator measurementMethod measurementQualifier measurementTechnique
    mechanismOfAction mediaAuthenticityCategory mediaItemAppearance median medicalAudience
    medicalSpecialty medicineSystem meetsEmissionStandard member memberOf members
    membershipNumber membershipPointsEarned memoryRequirements mentions menu menuAddOn merchant
    merchantReturnDays merchantReturnLink messageAttachment mileageFromOdometer minPrice minValue
    minimumPaymentDue missionCoveragePrioritiesPolicy mobileUrl model modelDate modifiedTime
    molecularFormula molecularWeight monoisotopicMolecularWeight monthlyMinimumRepaymentAmount
    monthsOfExperience mpn multipleValues muscleAction musicArrangement musicBy
    musicCompositionForm musicGroupMember musicReleaseFormat musicalKey naics name namedPosition
    nationality naturalProgression negativeNotes nerve nerveMotor netWorth
    newsUpdatesAndGuidelines nextItem noBylinesPolicy nonEqual nonProprietaryName nonprofitStatus
    normalRange nsn numAdults numChildren numConstraints numItems numTracks
    numberOfAccommodationUnits numberOfAirbags numberOfAvailableAccommodationUnits numberOfAxles
    numberOfBathroomsTotal numberOfBedrooms numberOfBeds numberOfCredits numberOfDoors
    numberOfEmployees numberOfEpisodes numberOfForwardGears numberOfFullBathrooms numberOfItems
    numberOfLoanPayments numberOfPages numberOfPartialBathrooms numberOfPlayers
    numberOfPreviousOwners numberOfRooms numberOfSeasons numberedPosition nutrition object
    observationAbout observationDate observationPeriod occupancy occupationLocation
    occupationalCategory occupationalCredentialAwarded offerCount offeredBy offers
    offersPrescriptionByMail openingHours openingHoursSpecification opens operatingSystem
    opponent option orderDate orderDelivery orderItemNumber orderItemStatus orderNumber
    orderPercentage orderQuantity orderStatus orderValue orderedItem organizer originAddress
    originalMediaContextDescription originalMediaLink originatesFrom overdosage ownedFrom
    ownedThrough owner ownershipFundingInfo owns pageEnd pageStart pagination parent parentItem
    parentOrganization parentService parentTaxon parents partOfEpisode partOfInvoice partOfOrder
    partOfSeason partOfSeries partOfSystem partOfTVSeries partOfTrip participant partySize
    passengerPriorityStatus passengerSequenceNumber pathophysiology pattern payload
    paymentAccepted paymentDue paymentDueDate paymentMethod paymentMethodId paymentMethodType
    paymentStatus paymentUrl penciler percentile10 percentile25 percentile75 percentile90
    performTime performer performerIn performers permissionType permissions permitAudience
    permittedUsage petsAllowed phoneticText photo photos physicalRequirement
    physiologicalBenefits pickupLocation pickupTime playMode playerType playersOnline polygon
    populationType position positiveNotes possibleComplication possibleTreatment
    postOfficeBoxNumber postOp postalCode postalCodeBegin postalCodeEnd postalCodePrefix
    postalCodeRange potentialAction potentialUse practicesAt preOp predecessorOf
    pregnancyCategory pregnancyWarning prepTime preparation prescribingInfo prescriptionStatus
    previousItem previousStartDate price priceComponent priceComponentType priceCurrency
    priceRange priceSpecification priceType priceValidUntil primaryImageOfPage primaryPrevention
    printColumn printEdition printPage printSection procedure procedureType processingTime
    processorRequirements producer produces productGroupID productID productSupported
    productionCompany productionDate proficiencyLevel program programMembershipUsed programName
    programPrerequisites programType programmingLanguage programmingModel pronouns propertyID
    proprietaryName proteinContent provider providerMobility providesBroadcastService
    providesService publicAccess publicTransportClosuresInfo publication publicationType
    publishedBy publishedOn publisher publisherImprint publishingPrinciples purchaseDate
    purchasePriceLimit purchaseType qualifications qualifiedExpense quarantineGuidelines query
    quest question rangeIncludes ratingCount ratingExplanation ratingValue readBy readonlyValue
    realEstateAgent recipe recipeCategory recipeCuisine recipeIngredient recipeInstructions
    recipeYield recipient recognizedBy recognizingAuthority recommendationStrength
    recommendedIntake recordLabel recordedAs recordedAt recordedIn recordingOf recourseLoan
    referee referenceQuantity referencesOrder refundType regionDrained regionsAllowed
    relatedAnatomy relatedCondition relatedDrug relatedLink relatedStructure relatedTherapy
    relatedTo releaseDate releaseNotes releaseOf releasedEvent relevantOccupation
    relevantSpecialty remainingAttendeeCapacity renegotiableLoan repeatCount repeatFrequency
    repetitions replacee replacer replyToUrl reportNumber representativeOfPage requiredCollateral
    requiredGender requiredMaxAge requiredMinAge requiredQuantity requirements
    requiresSubscription reservationFor reservationId reservationStatus reservedTicket
    responsibilities restPeriods restockingFee result resultComment resultReview returnFees
    returnLabelSource returnMethod returnPolicyCategory returnPolicyCountry
    returnPolicySeasonalOverride returnShippingFeesAmount review reviewAspect reviewBody
    reviewCount reviewRating reviewedBy reviews riskFactor risks roleName roofLoad rsvpResponse
    runsTo runtime runtimePlatform rxcui safetyConsideration salaryCurrency salaryUponCompletion
    sameAs sampleType saturatedFatContent scheduleTimezone scheduledPaymentDate scheduledTime
    schemaVersion schoolClosuresInfo screenCount screenshot sdDatePublished sdLicense sdPublisher
    season seasonNumber seasonalOverride seasons seatNumber seatRow seatSection seatingCapacity
    seatingType secondaryPrevention securityClearanceRequirement securityScreening seeks seller
    sender sensoryRequirement sensoryUnit serialNumber seriousAdverseOutcome serverStatus
    servesCuisine serviceArea serviceAudience serviceLocation serviceOperator serviceOutput
    servicePhone servicePostalAddress serviceSmsNumber serviceType serviceUrl servingSize sha256
    sharedContent shippingConditions shippingDestination shippingDetails shippingOrigin
    shippingRate sibling siblings signDetected signOrSymptom significance significantLink
    significantLinks size sizeGroup sizeSystem skills sku slogan smiles smokingAllowed
    sodiumContent softwareAddOn softwareHelp softwareRequirements softwareVersion source
    sourceOrganization sourcedFrom spatial spatialCoverage speakable specialCommitments
    specialOpeningHoursSpecification specialty speechToTextMarkup speed spokenByCharacter sponsor
    sport sportsActivityLocation sportsEvent sportsTeam spouse stage stageAsNumber starRating
    startDate startOffset startTime statType status steeringPosition step stepValue steps
    storageRequirements streetAddress strengthUnit strengthValue structuralClass study
    studyDesign studyLocation studySubject subEvent subEvents subOrganization subReservation
    subStageSuffix subStructure subTest subTrip subjectOf subtitleLanguage successorOf
    sugarContent suggestedAge suggestedAnswer suggestedGender suggestedMaxAge
    suggestedMeasurement suggestedMinAge suitableForDiet superEvent supersededBy supply supplyTo
    supportingData surface syllabusSections target targetCollection targetDescription targetName
    targetPlatform targetPopulation targetProduct targetUrl taxID taxonRank taxonomicRange
    teaches telephone temporal temporalCoverage termCode termDuration termsOfService termsPerYear
    text textValue thumbnail thumbnailUrl tickerSymbol ticketNumber ticketToken ticketedSeat
    timeOfDay timeRequired timeToComplete timestamp tissueSample title titleEIDR toLocation
    toRecipient tocContinuation tocEntry tongueWeight tool torque totalHistoricalEnrollment
    totalJobOpenings totalPaymentDue totalPrice totalTime tourBookingPage touristType track
    trackingNumber trackingUrl tracks trailer trailerWeight trainName trainNumber trainingSalary
    transFatContent transcript transitTime translationOfWork translator transmissionMethod
    travelBans trialDesign tributary tripOrigin typeOfBed typeOfGood typicalAgeRange
    typicalCreditsPerTerm typicalTest underName unitCode unitText unnamedSourcesPolicy
    unsaturatedFatContent uploadDate upvoteCount url urlTemplate usNPI usageInfo usedToDiagnose
    userInteractionCount usesDevice usesHealthPlanIdStandard utterances validFor
    validForMemberTier validFrom validIn validThrough validUntil value valueAddedTaxIncluded
    valueMaxLength valueMinLength valueName valuePattern valueReference valueRequired
    variableMeasured variantCover variesBy vatID vehicleConfiguration vehicleEngine
    vehicleIdentificationNumber vehicleInteriorColor vehicleInteriorType vehicleModelDate
    vehicleSeatingCapacity vehicleSpecialUsage vehicleTransmission vendor
    verificationFactCheckingPolicy version video videoFormat videoFrameSize videoQuality
    volumeNumber warning warranty warrantyPromise warrantyScope webCheckinTime webFeed weight
    weightPercentage weightTotal wheelbase width winner wordCount workExample workFeatured
    workHours workLocation workPerformed workPresented workTranslation workload worksFor
    worstRating xpath yearBuilt yearlyRevenue yearsInOperation yield`,
  skosxl: `Label altLabel hiddenLabel labelRelation literalForm prefLabel`,
  time: `DateTimeDescription DateTimeInterval DayOfWeek Duration DurationDescription Friday
    GeneralDateTimeDescription GeneralDurationDescription Instant Interval January Monday
    MonthOfYear ProperInterval Saturday Sunday TRS TemporalDuration TemporalEntity
    TemporalPosition TemporalUnit Thursday TimePosition TimeZone Tuesday Wednesday Year after
    before day dayOfWeek dayOfYear days generalDay generalMonth generalYear hasBeginning
    hasDateTimeDescription hasDuration hasDurationDescription hasEnd hasTRS hasTemporalDuration
    hasTime hasXSDDuration hour hours inDateTime inTemporalPosition inTimePosition inXSDDate
    inXSDDateTime inXSDDateTimeStamp inXSDgYear inXSDgYearMonth inside intervalAfter
    intervalBefore intervalContains intervalDisjoint intervalDuring intervalEquals
    intervalFinishedBy intervalFinishes intervalIn intervalMeets intervalMetBy
    intervalOverlappedBy intervalOverlaps intervalStartedBy intervalStarts minute minutes month
    monthOfYear months nominalPosition numericDuration numericPosition second seconds timeZone
    unitDay unitHour unitMinute unitMonth unitSecond unitType unitWeek unitYear week weeks
    xsdDateTime year years`,
  vann: `changes example preferredNamespacePrefix preferredNamespaceUri termGroup usageNote`,
  vcard: `Acquaintance Address AddressBook Agent BBS Car Cell Child Colleague Contact Coresident
    Coworker Crush Date Dom Email Emergency Fax Female Friend Gender Group Home ISDN Individual
    Internet Intl Kin Kind Label Location Male Me Met Modem Msg Muse Name Neighbor None
    Organization Other PCS Pager Parcel Parent Postal Pref RelatedType Sibling Spouse Sweetheart
    Tel TelephoneType Text TextPhone Type Unknown VCard Video Voice WebID Work X400
    additional-name adr agent anniversary bday category class country-name email extended-address
    family-name fn geo given-name groupIndex hasAdditionalName hasAddress hasCalendarBusy
    hasCalendarLink hasCalendarRequest hasCategory hasCountryName hasEmail hasFN hasFamilyName
    hasGender hasGeo hasGivenName hasHonorificPrefix hasHonorificSuffix hasInstantMessage hasKey
    hasLanguage hasLocality hasLogo hasMember hasName hasNickname hasNote hasOrganizationName
    hasOrganizationUnit hasPhoto hasPostalCode hasRegion hasRelated hasRole hasSound hasSource
    hasStreetAddress hasTelephone hasTitle hasUID hasURL hasValue honorific-prefix
    honorific-suffix inAddressBook includesGroup key label language latitude locality logo
    longitude mailer n nameEmailIndex nickname note org organization-name organization-unit photo
    post-office-box postal-code prodid region rev role sort-string sound street-address tel title
    tz url value`,
  void: `Dataset DatasetDescription Linkset TechnicalFeature class classPartition classes dataDump
    distinctObjects distinctSubjects documents entities exampleResource feature inDataset
    linkPredicate objectsTarget openSearchDescription properties property propertyPartition
    rootResource sparqlEndpoint subjectsTarget subset target triples uriLookupEndpoint
    uriRegexPattern uriSpace vocabulary`,
};
