asyncapi: 3.0.0
info:
  title: Casewell events
  version: 0.1.0
  license: {name: Apache-2.0}
  description: >
    CloudEvents 1.0 in structured JSON mode on Kafka. The record key is the event's subject, and
    events of one key keep their order. An event may arrive more than once: drop repeats by id.
    Ignore types and fields that you do not know. No event carries a Social Security number.
defaultContentType: application/cloudevents+json
channels:
  eligibility:
    address: casewell.eligibility
    messages:
      CaseDecided:
        summary: A decision on a case gave results that the household has not yet been told. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CaseDecided}
                data: {$ref: '#/components/schemas/CaseDecided'}
      ClosureProposed:
        summary: Coverage is to end or become less. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.ClosureProposed}
                data: {$ref: '#/components/schemas/ClosureProposed'}
      CaseClosed:
        summary: "A closure's last covered day is fixed, for some or all of a case's people. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CaseClosed}
                data: {$ref: '#/components/schemas/CaseClosed'}
      ClosureLifted:
        summary: A closure no longer holds. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.ClosureLifted}
                data: {$ref: '#/components/schemas/ClosureLifted'}
      CoverageChanged:
        summary: A person's timeline in one state changed; coverage is the whole of it. Keyed by person.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CoverageChanged}
                data: {$ref: '#/components/schemas/CoverageChanged'}
      InformationRequested:
        summary: A worker asked a household for something. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.InformationRequested}
                data: {$ref: '#/components/schemas/InformationRequested'}
      InquiryEnded:
        summary: "A renewal packet or a request, not yet reported as mailed, needs no answer any more. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.InquiryEnded}
                data: {$ref: '#/components/schemas/InquiryEnded'}
      AppealRecorded:
        summary: "An appeal was filed or, with an outcome, ended. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.AppealRecorded}
                data: {$ref: '#/components/schemas/AppealRecorded'}
      CardReplaced:
        summary: A member needs a new card. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CardReplaced}
                data: {$ref: '#/components/schemas/CardReplaced'}
      CertificateIssued:
        summary: A certificate of creditable coverage; end is null while the coverage goes on. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CertificateIssued}
                data: {$ref: '#/components/schemas/CertificateIssued'}
      CouponsIssued:
        summary: "The proof of a presumptive period was issued, or issued again because its days changed. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CouponsIssued}
                data: {$ref: '#/components/schemas/CouponsIssued'}
      SpendDownMet:
        summary: "Bills have met a spend-down, or have changed its first day or that day's shares. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.SpendDownMet}
                data: {$ref: '#/components/schemas/SpendDownMet'}
      ProviderNotified:
        summary: "What members owe one provider for one day, on which a spend-down is or was met. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.ProviderNotified}
                data: {$ref: '#/components/schemas/ProviderNotified'}
      ShortStayOpened:
        summary: "A long-term-care span was opened for a short stay, and its facility must be told. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.ShortStayOpened}
                data: {$ref: '#/components/schemas/ShortStayOpened'}
      PremiumBilled:
        summary: A month's statement of one member's premiums. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.PremiumBilled}
                data: {$ref: '#/components/schemas/PremiumBilled'}
      PremiumChanged:
        summary: A member's premium has changed, or will once the letter is mailed. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.PremiumChanged}
                data: {$ref: '#/components/schemas/PremiumChanged'}
      FoodDecided:
        summary: Food assistance was decided, or will change once the letter is mailed. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.FoodDecided}
                data: {$ref: '#/components/schemas/FoodDecided'}
      RenewalDue:
        summary: Data alone did not renew some members, and the household gets a packet. Keyed by case.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.RenewalDue}
                data: {$ref: '#/components/schemas/RenewalDue'}
      OutreachDue:
        summary: "The outreach notice of 42 CFR 435.561 goes to one person, in a letter of its own. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.OutreachDue}
                data: {$ref: '#/components/schemas/OutreachDue'}
      OutreachGiven:
        summary: "A letter gives a person the outreach notice. Send it a second way too, by text, call or portal. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.OutreachGiven}
                data: {$ref: '#/components/schemas/OutreachGiven'}
      MatterDropped:
        summary: "Something that waited for its letter, such as a higher premium, will not happen after all. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.MatterDropped}
                data: {$ref: '#/components/schemas/MatterDropped'}
      CaseTransferred:
        summary: "Another county's office now holds the case. The household names that county. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CaseTransferred}
                data: {$ref: '#/components/schemas/CaseTransferred'}
      CasePurged:
        summary: "The case was deleted at the end of its retention period. Delete what you hold of it. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CasePurged}
                data: {$ref: '#/components/schemas/CasePurged'}
      CaseEventsLost:
        summary: "eligibility-service was restored from a backup and lost part of this case's history. Earlier events may tell of things that the case no longer holds. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.CaseEventsLost}
                data: {$ref: '#/components/schemas/CaseEventsLost'}
  payments:
    address: casewell.payments
    messages:
      PaymentRejected:
        summary: A payment failed one or more edits and will not be paid. Keyed by the child's DCN.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.PaymentRejected}
                data: {$ref: '#/components/schemas/PaymentRejected'}
      ChildPlaced:
        summary: "A placement began, or one was corrected. The highest version of a placement is the true one. Keyed by the child's DCN."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.ChildPlaced}
                data: {$ref: '#/components/schemas/ChildPlaced'}
      PlacementEnded:
        summary: "A placement was given an end, or another one. Keyed by the child's DCN."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.PlacementEnded}
                data: {$ref: '#/components/schemas/PlacementEnded'}
  notices:
    address: casewell.notices
    messages:
      NoticeMailed:
        summary: The mailroom has put a notice in the mail. Keyed by case or else by notice.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.NoticeMailed}
                data: {$ref: '#/components/schemas/NoticeMailed'}
      NoticeReturned:
        summary: The post office brought a notice back. Keyed by case or else by notice.
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.NoticeReturned}
                data: {$ref: '#/components/schemas/NoticeReturned'}
      NoticeResent:
        summary: "A letter of a case was written again, to go to this address. Keyed by case."
        payload:
          allOf:
            - $ref: '#/components/schemas/CloudEvent'
            - properties:
                type: {const: org.casewell.NoticeResent}
                data: {$ref: '#/components/schemas/NoticeResent'}
operations:
  eligibilityServiceSends: {action: send, channel: {$ref: '#/channels/eligibility'}}
  paymentServiceSends: {action: send, channel: {$ref: '#/channels/payments'}}
  noticeServiceSends: {action: send, channel: {$ref: '#/channels/notices'}}
components:
  schemas:
    CloudEvent:
      type: object
      required: [specversion, id, source, type, subject, time, businessdate, data]
      properties:
        specversion: {const: '1.0'}
        id: {type: string, format: uuid}
        source: {type: string, examples: [/casewell/eligibility-service]}
        type: {type: string}
        subject: {type: string, description: The record key.}
        time: {type: string, format: date-time}
        datacontenttype: {const: application/json}
        businessdate: {type: string, format: date, description: The agency's day when it happened.}
        datedbyclient: {type: boolean, description: The day came from a Business-Date header.}
        traceparent: {type: string, description: "The W3C trace of the request that caused it, also sent as a Kafka header. Absent for scheduled work."}
        data: {type: object}
    CaseDecided:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        decisionId: {type: string, format: uuid}
        letterId: {type: string, format: uuid, description: The same on every repeat of this news.}
        closureId: {type: [string, 'null'], format: uuid, description: "The closure that it led to, whose letter then tells everything."}
        results: {$ref: '#/components/schemas/Results'}
    ClosureProposed:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        closureId: {type: string, format: uuid}
        reason: {type: string}
        noticeCode: {type: [string, 'null'], description: "The state's own code for the reason. Its code for a second reason comes first, with a comma."}
        notice: {oneOf: [{$ref: '#/components/schemas/AdvanceNotice'}, {type: 'null'}], description: Null when it takes effect with no advance notice.}
        lastCoveredDay: {type: string, format: date, description: If the notice is mailed on the day of this event.}
        secondReason: {type: boolean, description: The coverage is already ending for another reason.}
        afterHearing: {type: boolean, description: It carries out a closure whose appeal has ended.}
        results: {$ref: '#/components/schemas/Results'}
    CaseClosed:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        closureId: {type: string, format: uuid}
        reason: {type: string}
        lastCoveredDay: {type: string, format: date}
        people: {type: array, items: {$ref: '#/components/schemas/Standing'}}
        timelines: {type: array, items: {$ref: '#/components/schemas/PersonCoverage'}, description: "The coverage that each of its people is left with."}
    ClosureLifted:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        closureId: {type: string, format: uuid}
        inPart: {type: boolean, description: It still holds for some of its people.}
        results: {oneOf: [{$ref: '#/components/schemas/Results'}, {type: 'null'}], description: What to tell the household; null when another letter does that.}
        evenIfUnaware: {type: boolean, description: Tell them although the closure's own letter never went out.}
        timelines: {type: array, items: {$ref: '#/components/schemas/PersonCoverage'}, description: "The coverage that each of its people now has."}
    CoverageChanged:
      type: object
      properties:
        person: {$ref: '#/components/schemas/Standing'}
        state: {type: string}
        coverage: {type: array, items: {$ref: '#/components/schemas/Period'}}
    InformationRequested:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        inquiry: {$ref: '#/components/schemas/Inquiry'}
        enclosures: {type: array, items: {$ref: '#/components/schemas/Enclosure'}}
    InquiryEnded:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        requestId: {type: string, format: uuid}
    AppealRecorded:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        appealId: {type: string, format: uuid}
        filedOn: {type: string, format: date}
        late: {type: boolean}
        continued: {type: array, items: {$ref: '#/components/schemas/Name'}, description: Those whose coverage the appeal has kept going.}
        decideBy: {type: string, format: date}
        outcome: {type: [string, 'null']}
        food: {oneOf: [{$ref: '#/components/schemas/Food'}, {type: 'null'}], description: Null when the appeal cannot be about food assistance.}
        moved: {type: [string, 'null'], description: "Why decideBy has changed: EXPEDITED, APPELLANT or EMERGENCY."}
    Food:
      type: object
      properties:
        alone: {type: boolean, description: The case is for food assistance only.}
        kept: {type: [number, 'null'], description: "The monthly amount that goes on, if a cut is held back."}
        added: {type: number, description: What has just been paid for months that were issued at the lower amount.}
    CardReplaced:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        cardId: {type: string, format: uuid}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        stateId: {type: string}
    CertificateIssued:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        certificateId: {type: string, format: uuid}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        stateId: {type: string}
        programName: {type: string}
        start: {type: string, format: date}
        end: {type: [string, 'null'], format: date}
    CouponsIssued:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        requestId: {type: string, format: uuid}
        issueId: {type: string, format: uuid, description: The same on every repeat of this issue.}
        hospitalId: {type: string}
        hospitalName: {type: string}
        fileLocation: {type: string}
        replaces: {type: boolean, description: Whether earlier coupons of the request no longer hold.}
        coupons: {type: array, items: {$ref: '#/components/schemas/Coupon'}, description: Empty when no presumptive day is left.}
    SpendDownMet:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        spendDownId: {type: string, format: uuid}
        people: {type: array, items: {type: string, format: uuid}}
        metOn: {type: [string, 'null'], format: date, description: Null when a correction has left it unmet.}
        end: {type: string, format: date}
        amount: {type: number}
    ProviderNotified:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        letterId: {type: string, format: uuid, description: The same on every repeat of this notice.}
        provider: {$ref: '#/components/schemas/Addressee'}
        serviceDate: {type: string, format: date}
        coveredFrom: {type: string, format: date}
        coveredThrough: {type: string, format: date}
        shares: {type: array, items: {$ref: '#/components/schemas/MemberShare'}}
        corrects: {type: boolean, description: Whether the provider has had a notice of this day before.}
    RenewalDue:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        inquiry: {$ref: '#/components/schemas/Inquiry', description: Its requestId is the packet's id.}
        periodEnd: {type: string, format: date}
        reapplication: {type: boolean, description: The packet is an application for a new period.}
        endsByItself: {type: boolean, description: Coverage ends with the period and needs no other notice.}
        people: {type: array, items: {$ref: '#/components/schemas/Prefilled'}}
        results: {$ref: '#/components/schemas/Results', description: Who has been renewed from data.}
    Prefilled:
      type: object
      description: What the agency has on file of one person.
      properties:
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        birthDate: {type: string, format: date}
        renewing: {type: boolean, description: The packet is needed for this person's own coverage.}
        statedIncome: {type: [number, 'null'], description: Monthly.}
        foundIncome: {type: [number, 'null'], description: Monthly; what data sources show.}
        resources: {type: [number, 'null'], description: Given only when they are asked for.}
        tax: {oneOf: [{$ref: '#/components/schemas/TaxPlans'}, {type: 'null'}], description: "Null when the person has said nothing of taxes."}
    PremiumBilled:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        statementId: {type: string, format: uuid}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        program: {type: string}
        months: {type: array, items: {$ref: '#/components/schemas/BilledMonth'}}
        balance: {type: number, description: Negative for a credit.}
        graceDays: {type: integer}
        hardship: {type: boolean, description: Whether the program takes declarations of hardship.}
    MonthPaid:
      type: object
      properties:
        month: {type: string}
        amount: {type: number}
    BilledMonth:
      type: object
      properties:
        month: {type: string}
        charged: {type: number}
        unpaid: {type: number}
        dueOn: {type: string, format: date}
    PremiumChanged:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        changeId: {type: string, format: uuid}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        program: {type: string}
        kind: {enum: [INCREASE, DECREASE, KEPT, HARDSHIP, BLOCKED, UNBLOCKED]}
        was: {type: number}
        amount: {type: number}
        from: {type: [string, 'null'], description: The first month; null when it follows from the mailing.}
        through: {type: [string, 'null']}
        dueOn: {type: [string, 'null'], format: date, description: The due date of the last month changed.}
        noticeDays: {type: integer}
        reason: {type: [string, 'null']}
        percentOfPoverty: {type: [number, 'null']}
        balance: {type: number}
    FoodDecided:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        decisionId: {type: string, format: uuid}
        kind: {enum: [APPROVED, DENIED, CHANGED, EXPIRING, RESTORED], description: "RESTORED pays back a cut whose letter never arrived. firstMonths then has what is added for each month."}
        people: {type: array, items: {type: string, format: uuid}}
        names: {type: array, items: {$ref: '#/components/schemas/Name'}}
        was: {type: number}
        benefit: {type: number}
        firstMonths: {type: array, items: {$ref: '#/components/schemas/MonthPaid'}}
        from: {type: [string, 'null'], description: The first month; null when it follows from the mailing.}
        through: {type: [string, 'null']}
        noticeDays: {type: integer}
        reasons: {type: array, items: {$ref: '#/components/schemas/Ground'}}
    ShortStayOpened:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        stayId: {type: string, format: uuid}
        facility: {$ref: '#/components/schemas/Addressee'}
        providerId: {type: string}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        stateId: {type: string}
        start: {type: string, format: date}
        end: {type: string, format: date}
        medicareCopay: {type: boolean}
        owes: {type: [number, 'null'], description: The member's share of this facility's charges on the day the spend-down was met.}
    PaymentRejected:
      type: object
      properties:
        paymentId: {type: string, format: uuid}
        dcn: {type: string}
        dvn: {type: string}
        vendor: {$ref: '#/components/schemas/Addressee'}
        serviceCode: {type: string}
        serviceMonth: {type: string, examples: ['2026-04']}
        units: {type: integer}
        amount: {type: number}
        failedEdits: {type: array, items: {$ref: '#/components/schemas/FailedEdit'}}
        reference: {type: [string, 'null'], description: The invoice or line number that it was entered with.}
        state: {type: [string, 'null'], description: "With the county, says whose staff may see the letter. Release 0.1.0 sends neither."}
        county: {type: [string, 'null']}
    ChildPlaced:
      type: object
      properties:
        placementId: {type: string, format: uuid}
        version: {type: integer}
        dcn: {type: string}
        state: {type: string}
        name: {$ref: '#/components/schemas/Name'}
        birthDate: {type: string, format: date}
        county: {type: string}
        type: {type: string}
        start: {type: string, format: date}
        end: {type: [string, 'null'], format: date, description: "The day the child left, if that is already known."}
        titleIvE: {type: boolean}
    PlacementEnded:
      type: object
      properties:
        placementId: {type: string, format: uuid}
        version: {type: integer}
        dcn: {type: string}
        state: {type: string}
        end: {type: string, format: date, description: The day the child left.}
        titleIvE: {type: boolean}
        withdrawn: {type: boolean, description: It was entered in error and never took place.}
    NoticeMailed:
      type: object
      properties:
        noticeId: {type: string, format: uuid}
        kind: {type: string}
        caseId: {type: [string, 'null'], format: uuid}
        paymentId: {type: [string, 'null'], format: uuid}
        matters: {type: array, items: {type: string, format: uuid}, description: The closures and requests whose clocks this starts; none on a copy or a correction.}
        copy: {type: boolean, description: True for a representative's copy of the household's notice.}
        mailedOn: {type: string, format: date}
        writtenOn: {type: [string, 'null'], format: date, description: The date that the letter bears.}
        resends: {type: [string, 'null'], format: uuid, description: The notice that this one was sent again in place of.}
    NoticeReturned:
      type: object
      properties:
        noticeId: {type: string, format: uuid}
        kind: {type: string}
        caseId: {type: [string, 'null'], format: uuid}
        matters: {type: array, items: {type: string, format: uuid}}
        copy: {type: boolean}
        returnedOn: {type: string, format: date}
        forwardingAddress: {oneOf: [{$ref: '#/components/schemas/Address'}, {type: 'null'}]}
        secondTry: {type: boolean, description: It had been sent again to the very address from which it came back before.}
    Household:
      type: object
      description: "Whom a case's letters go to, and what they all need."
      properties:
        caseId: {type: string, format: uuid}
        caseNumber: {type: string}
        state: {type: string}
        language: {type: string}
        addressee: {$ref: '#/components/schemas/Addressee'}
        addresseeDied: {type: boolean, description: "No living adult is left to write to, so letters go to the family."}
        representative: {oneOf: [{$ref: '#/components/schemas/Addressee'}, {type: 'null'}]}
        hearingDays: {type: integer, description: Days from the mailing of a notice in which to ask for a hearing.}
        stateProgram: {type: [string, 'null'], description: "What the state calls the program STATE_PROGRAM, if it has one."}
        reportWorkingDays: {type: [integer, 'null'], description: Working days in which a change or an accident must be reported.}
        workRule: {oneOf: [{$ref: '#/components/schemas/WorkRule'}, {type: 'null'}], description: "Null until the state's outreach for community engagement falls due."}
        county: {type: [string, 'null'], description: The county whose office holds the case. Release 0.1.0 sends none.}
    Results:
      type: object
      description: "All that one letter tells a household: each member's result, what it must send, what is enclosed."
      properties:
        people: {type: array, items: {$ref: '#/components/schemas/MemberResult'}}
        inquiry: {oneOf: [{$ref: '#/components/schemas/Inquiry'}, {type: 'null'}]}
        enclosures: {type: array, items: {$ref: '#/components/schemas/Enclosure'}}
        outreach: {type: array, items: {type: string, format: uuid}, description: The people to whom the letter gives the outreach notice.}
        spendDowns: {type: array, items: {$ref: '#/components/schemas/SpendDownTerms'}, description: "Those that the people's reasons speak of, each once."}
    AdvanceNotice:
      type: object
      description: How the last covered day follows from the day a notice is mailed.
      properties:
        days: {type: integer}
        toMonthEnd: {type: boolean}
        notBefore: {type: [string, 'null'], format: date}
    Standing:
      type: object
      description: "Where a person's coverage stands, over all cases and states."
      properties:
        personId: {type: string, format: uuid}
        dcn: {type: [string, 'null']}
        revision: {type: integer, description: The highest one is the true one.}
        lastCoveredDay: {type: [string, 'null'], format: date, description: "Null while coverage is open, and when there never was any."}
        dateOfDeath: {type: [string, 'null'], format: date}
    Period:
      type: object
      description: "Days of coverage; end is the last covered day, or null while open."
      properties:
        program: {type: string}
        category: {type: string}
        start: {type: string, format: date}
        end: {type: [string, 'null'], format: date}
    Inquiry:
      type: object
      description: What a household is asked for.
      properties:
        requestId: {type: string, format: uuid}
        askedOn: {type: string, format: date}
        days: {type: integer, description: "From the mailing, in which to answer."}
        dueOn: {type: [string, 'null'], format: date, description: A later day that a worker has set.}
        items: {type: array, items: {$ref: '#/components/schemas/Item'}}
    Enclosure:
      type: object
      description: "A page that goes with a letter, with what is filled in on it."
      properties:
        kind: {type: string}
        person: {oneOf: [{$ref: '#/components/schemas/Name'}, {type: 'null'}]}
        stateId: {type: [string, 'null']}
        amount: {type: [number, 'null']}
        start: {type: [string, 'null'], format: date}
        end: {type: [string, 'null'], format: date}
    Name:
      type: object
      description: A person's name.
      properties:
        given: {type: string}
        family: {type: string}
    Coupon:
      type: object
      description: "One page: the people of one program in one month."
      properties:
        documentNumber: {type: string}
        month: {type: string, examples: ['2026-04']}
        programName: {type: string}
        people: {type: array, items: {$ref: '#/components/schemas/Holder'}}
    Addressee:
      type: object
      description: Whom a letter goes to.
      properties:
        name: {type: string}
        address: {$ref: '#/components/schemas/Address'}
    MemberShare:
      type: object
      description: One member's share of the provider's charges.
      properties:
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        stateId: {type: string}
        owes: {type: number}
    FailedEdit:
      type: object
      description: One edit that the payment failed.
      properties:
        kind: {type: string}
        message: {type: string}
        citation: {type: string}
        remainingUnits: {type: [integer, 'null'], description: "For a cap on units, how many can still be paid."}
        remainingAmount: {type: [number, 'null'], description: "For a cap on money, how much can still be paid."}
    Address:
      type: object
      description: A US mailing address.
      properties:
        line1: {type: string}
        line2: {type: [string, 'null']}
        city: {type: string}
        state: {type: string}
        zip: {type: string}
    MemberResult:
      type: object
      description: What one member of a household is told.
      properties:
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        result: {type: string, examples: [APPROVED, APPROVED_LIMITED, APPROVED_PAST_MONTHS, CHANGED, CONTINUES, RENEWED, RESTORED, NEEDS_INFORMATION, DENIED, WITHDRAWN, MOVES, ENDS]}
        coverage: {type: array, items: {$ref: '#/components/schemas/Period'}, description: "What the person has, from the first day that the letter is about."}
        remaining: {type: array, items: {type: string}, description: "For MOVES, the programs that go on or follow."}
        monthsNotCovered: {type: array, items: {$ref: '#/components/schemas/MonthNotCovered'}}
        renewalDue: {type: [string, 'null'], format: date}
        reasons: {type: array, items: {$ref: '#/components/schemas/Ground'}}
        noticeCode: {type: [string, 'null'], description: "The state's own code for this result, apart from a closure's."}
        medicare: {type: boolean, description: Whether the person has Medicare.}
    Item:
      type: object
      description: One thing about one person; detail is the worker's own words.
      properties:
        personId: {type: string, format: uuid}
        person: {$ref: '#/components/schemas/Name'}
        kind: {type: string}
        detail: {type: [string, 'null']}
        months: {oneOf: [{$ref: '#/components/schemas/MonthsAssessed'}, {type: 'null'}], description: "For community engagement, the months to show."}
    Holder:
      type: object
      description: "A person on a coupon, with the first and last day of their whole period."
      properties:
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        stateId: {type: string}
        birthDate: {type: string, format: date}
        codes: {type: string}
        start: {type: string, format: date}
        end: {type: string, format: date}
    MonthNotCovered:
      type: object
      description: A month before the application that was asked for and not granted.
      properties:
        month: {type: string, examples: ['2026-04']}
        reasons: {type: array, items: {$ref: '#/components/schemas/Ground'}}
    Ground:
      type: object
      description: "A reason, in the household's language."
      properties:
        code: {type: string}
        text: {type: string}
        citation: {type: string}
    OutreachDue:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        letterId: {type: string, format: uuid, description: The same on every repeat of this notice.}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
    OutreachGiven:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        personId: {type: string, format: uuid}
        name: {$ref: '#/components/schemas/Name'}
        stateId: {type: string}
    WorkRule:
      type: object
      description: "A state's terms of community engagement."
      properties:
        start: {type: string, format: date, description: The day from which the rule applies.}
        hours: {type: integer, description: The hours that pass a month.}
        income: {type: number, description: The household income that passes a month.}
        applicationMonths: {type: integer, description: Months just before an application that must all pass.}
        renewalMonths: {type: integer, description: Months between renewals that must pass.}
        monthsBetweenChecks: {type: [integer, 'null'], description: Null where the state does not check between renewals.}
        hardships: {type: boolean, description: Whether a short-term hardship excuses a month.}
        enforced: {type: boolean, description: False while a shortfall denies nobody.}
    MonthsAssessed:
      type: object
      description: "The months in which a person's community engagement is looked at."
      properties:
        needed: {type: integer, description: How many of them must pass.}
        first: {type: string, examples: ['2027-01']}
        last: {type: string, examples: ['2027-06']}
    TaxPlans:
      type: object
      description: "Whether a person expects to file a federal return, and whom they claim on it."
      properties:
        files: {type: boolean}
        jointly: {type: boolean}
        dependants: {type: array, items: {$ref: '#/components/schemas/Name'}}
    MatterDropped:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
        matterId: {type: string, format: uuid}
    CaseTransferred:
      type: object
      properties:
        household: {$ref: '#/components/schemas/Household'}
    CasePurged:
      type: object
      properties:
        caseId: {type: string, format: uuid}
    CaseEventsLost:
      type: object
      properties:
        caseId: {type: string, format: uuid}
    NoticeResent:
      type: object
      properties:
        noticeId: {type: string, format: uuid, description: The new letter.}
        resends: {type: string, format: uuid, description: The letter that it is sent in place of.}
        kind: {type: string}
        caseId: {type: string, format: uuid}
        copy: {type: boolean, description: "True for a representative's copy."}
        address: {$ref: '#/components/schemas/Address'}
    PersonCoverage:
      type: object
      description: "All of one person's coverage in a case's state."
      properties:
        personId: {type: string, format: uuid}
        coverage: {type: array, items: {$ref: '#/components/schemas/Period'}}
    SpendDownTerms:
      type: object
      description: "A spend-down that bills have yet to meet."
      properties:
        spendDownId: {type: string, format: uuid}
        amount: {type: number}
        start: {type: string, format: date}
        end: {type: string, format: date}
        people: {type: array, items: {$ref: '#/components/schemas/Name'}, description: "Those whom it would cover, who share the one amount."}
        billsOf: {type: array, items: {$ref: '#/components/schemas/Name'}, description: "Those whose bills count."}
